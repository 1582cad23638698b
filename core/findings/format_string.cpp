#include "core/findings/format_string.h"

#include "core/base/text.h"

namespace jternary::findings {

std::string conversionsOfArgument(std::u16string_view format, std::size_t argument) {
  const std::string text = toUtf8(format);
  std::string conversions;
  std::size_t nextOrdinary = 0;
  std::size_t current = 0;
  for (std::size_t start = text.find('%'); start != std::string::npos;) {
    const std::size_t end = text.find_first_not_of("0123456789$<-#+ ,(.", start + 1);
    if (end == std::string::npos) break;
    const std::string_view options = std::string_view(text).substr(start + 1, end - start - 1);
    const auto conversion = static_cast<char>(text[end] | ' ');
    start = text.find('%', end + 1);
    if (conversion == '%' || conversion == 'n') continue;
    if (const std::size_t dollar = options.find('$'); dollar != std::string_view::npos) {
      current = 0;
      for (const char digit : options.substr(0, dollar))
        current = current * 10 + static_cast<std::size_t>(digit - '0');
      --current;
    } else if (options.find('<') == std::string_view::npos) {
      current = nextOrdinary++;
    }
    if (current == argument) conversions += conversion;
  }
  return conversions;
}

}  // namespace jternary::findings
