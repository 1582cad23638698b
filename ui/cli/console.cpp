#include "ui/cli/console.h"

#include <unistd.h>

#include <cstdlib>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "ui/cli/commands.h"

namespace jternary::cli {
namespace {

bool steersTerminal(char16_t unit) {
  const bool isControl = (unit < 0x20 && unit != '\t') || (unit >= 0x7F && unit < 0xA0);
  const bool reordersText = (unit >= 0x2028 && unit <= 0x202E) || (unit >= 0x2066 && unit <= 0x2069);
  return isControl || reordersText;
}

std::string withControlsSpelled(std::string_view text, bool keepsLineFeeds) {
  constexpr std::u16string_view kDigits = u"0123456789abcdef";
  const auto isPlain = [&](char byte) {
    return (byte >= ' ' && byte <= '~') || (keepsLineFeeds && byte == '\n');
  };
  if (allOf(text, isPlain)) return std::string(text);
  std::u16string result;
  for (const char16_t unit : toUtf16(text)) {
    if (!steersTerminal(unit) || (keepsLineFeeds && unit == '\n')) {
      result += unit;
      continue;
    }
    result += u"\\u";
    for (const unsigned shift : {12U, 8U, 4U, 0U}) result += kDigits[(unsigned{unit} >> shift) & 0xFU];
  }
  return toUtf8(result);
}

std::string_view environmentValue(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

void write(std::FILE* stream, std::string_view text) {
  // A failure stays on the stream, where main looks for it.
  if (!text.empty()) static_cast<void>(std::fwrite(text.data(), 1, text.size(), stream));
}

bool isTerminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

bool understandsEscapes(std::FILE* stream) {
  return isTerminal(stream) && environmentValue("TERM") != "dumb";
}

bool wantsColour(std::FILE* stream) {
  return understandsEscapes(stream) && environmentValue("NO_COLOR").empty();
}

std::string harmlessLine(std::string_view text) { return withControlsSpelled(text, false); }

std::string harmlessLines(std::string_view text) { return withControlsSpelled(text, true); }

void complain(std::string_view problem) {
  write(stderr, concat({"jternary: ", harmlessLine(problem), "\n"}));
}

int refuse(std::string_view problem) {
  complain(problem);
  return kExitWrongCall;
}

}  // namespace jternary::cli
