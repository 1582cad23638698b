#include "core/values/text_literals.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "core/base/text.h"

namespace jternary {
namespace {

constexpr std::u16string_view kBlank = u" \t\f";
constexpr std::u16string_view kTextBlockQuotes = uR"(""")";
constexpr std::size_t kNowhere = std::u16string_view::npos;

char16_t takeOctalEscape(std::u16string_view& text) {
  const std::size_t longest = text.front() <= u'3' ? 3 : 2;
  unsigned unit = 0;
  for (std::size_t i = 0; i < longest && !text.empty() && digitValue(text.front()) < 8; ++i) {
    unit = unit * 8 + digitValue(text.front());
    text.remove_prefix(1);
  }
  return static_cast<char16_t>(unit);
}

/// JLS 3.10.7. A bare character of `forbidden` is an error.
Result<std::u16string> translateEscapes(std::u16string_view text, std::u16string_view forbidden) {
  constexpr std::u16string_view kLetters = u"btnfrs\"'\\";
  constexpr std::u16string_view kMeanings = u"\b\t\n\f\r \"'\\";
  std::u16string out;
  while (!text.empty()) {
    const char16_t unit = text.front();
    text.remove_prefix(1);
    if (forbidden.find(unit) != kNowhere) return Error{"has a quote or line break that needs a backslash"};
    if (unit != u'\\') {
      out += unit;
    } else if (text.empty()) {
      return Error{"is not closed"};
    } else if (digitValue(text.front()) < 8) {
      out += takeOctalEscape(text);
    } else {
      const std::size_t letter = kLetters.find(text.front());
      const bool joinsLines = forbidden.empty() && text.front() == u'\n';
      if (letter == kNowhere && !joinsLines) return Error{"has an escape that Java does not know"};
      if (!joinsLines) out += kMeanings[letter];
      text.remove_prefix(1);
    }
  }
  return out;
}

std::vector<std::u16string_view> linesOf(std::u16string_view text) {
  std::vector<std::u16string_view> lines;
  for (std::size_t end = text.find_first_of(u"\r\n"); end != kNowhere; end = text.find_first_of(u"\r\n")) {
    lines.push_back(text.substr(0, end));
    text.remove_prefix(end + (text.substr(end).starts_with(u"\r\n") ? 2 : 1));
  }
  lines.push_back(text);
  return lines;
}

/// JLS 3.10.6.
Result<std::u16string> textBlockContent(std::u16string_view body) {
  std::vector<std::u16string_view> lines = linesOf(body);
  if (lines.size() < 2 || lines.front().find_first_not_of(kBlank) != kNowhere) {
    return Error{"needs a line break after its opening quotes"};
  }
  lines.erase(lines.begin());
  std::size_t indent = lines.back().size();
  for (const std::u16string_view line : lines) indent = std::min(indent, line.find_first_not_of(kBlank));
  std::u16string content;
  for (const std::u16string_view line : lines) {
    const std::size_t last = line.find_last_not_of(kBlank);
    if (last != kNowhere) content += line.substr(indent, last + 1 - indent);
    content += u'\n';
  }
  content.pop_back();
  return translateEscapes(content, u"");
}

Result<std::u16string> quotedContent(std::u16string_view text) {
  if (text.size() >= 6 && text.starts_with(kTextBlockQuotes) && text.ends_with(kTextBlockQuotes)) {
    return textBlockContent(text.substr(3, text.size() - 6));
  }
  if (text.size() < 2 || text.back() != text.front()) return Error{"is not closed"};
  return translateEscapes(text.substr(1, text.size() - 2), text.front() == u'"' ? u"\"\r\n" : u"'\r\n");
}

}  // namespace

std::optional<std::u16string> translateUnicodeEscapes(std::u16string_view text) {
  std::u16string out;
  while (!text.empty()) {
    if (!text.starts_with(u"\\u")) {
      const std::size_t length = text.starts_with(u"\\\\") ? 2 : 1;
      out += text.substr(0, length);
      text.remove_prefix(length);
      continue;
    }
    text.remove_prefix(std::min(text.find_first_not_of(u'u', 1), text.size()));
    if (text.size() < 4) return std::nullopt;
    unsigned unit = 0;
    for (const char16_t digit : text.substr(0, 4)) {
      if (digitValue(digit) >= 16) return std::nullopt;
      unit = unit * 16 + digitValue(digit);
    }
    out += static_cast<char16_t>(unit);
    text.remove_prefix(4);
  }
  return out;
}

Result<Constant> readTextLiteral(std::string_view text) {
  const auto failure = [&](std::string_view problem) {
    return Error{concat({"the literal ", quoteInput(text), " ", problem})};
  };
  const std::optional<std::u16string> units = translateUnicodeEscapes(toUtf16(text));
  if (!units) return failure("needs four hex digits after \\u");
  const Result<std::u16string> content = quotedContent(*units);
  if (!content) return failure(content.error().message);
  if (units->front() == u'"') return Constant(*content);
  if (content->size() != 1) return failure("must hold exactly one char");
  return Constant(PrimitiveValue::ofChar(content->front()));
}

}  // namespace jternary
