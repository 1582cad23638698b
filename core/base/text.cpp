#include "core/base/text.h"

#include <algorithm>
#include <optional>

namespace jternary {
namespace {

constexpr char32_t kReplacementCharacter = 0xFFFD;

bool isSurrogate(char32_t point) { return point >= 0xD800 && point <= 0xDFFF; }

/// Consumes one code point, or one byte of a malformed sequence.
std::optional<char32_t> takeCodePoint(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t following = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < following) return std::nullopt;
  char32_t point = lead & (0x3FU >> following);
  for (const char byte : text.substr(0, following)) {
    const auto bits = static_cast<unsigned char>(byte);
    if ((bits & 0xC0U) != 0x80U) return std::nullopt;
    point = point << 6U | (bits & 0x3FU);
  }
  const bool isOverlong = (following == 2 && point < 0x800) || (following == 3 && point < 0x10000);
  if (isOverlong || isSurrogate(point) || point > 0x10FFFF) return std::nullopt;
  text.remove_prefix(following);
  return point;
}

void appendUtf8(std::string& out, char32_t point) {
  if (point < 0x80) {
    out += static_cast<char>(point);
    return;
  }
  const unsigned following = 1U + (point >= 0x800 ? 1U : 0U) + (point >= 0x10000 ? 1U : 0U);
  out += static_cast<char>((0xFF80U >> following) | (point >> (6 * following)));
  for (unsigned left = following; left > 0; --left) {
    out += static_cast<char>(0x80U | ((point >> (6 * (left - 1))) & 0x3FU));
  }
}

char lowerAscii(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

}  // namespace

std::u16string toUtf16(std::string_view utf8) {
  std::u16string out;
  while (!utf8.empty()) {
    const char32_t point = takeCodePoint(utf8).value_or(kReplacementCharacter);
    if (point < 0x10000) {
      out += static_cast<char16_t>(point);
    } else {
      out += static_cast<char16_t>(0xD800 + ((point - 0x10000) >> 10U));
      out += static_cast<char16_t>(0xDC00 + (point & 0x3FFU));
    }
  }
  return out;
}

std::string toUtf8(std::u16string_view utf16) {
  std::string out;
  for (std::size_t i = 0; i < utf16.size(); ++i) {
    char32_t point = utf16[i];
    if (isSurrogate(point)) {
      const bool isPair =
          point < 0xDC00 && i + 1 < utf16.size() && isSurrogate(utf16[i + 1]) && utf16[i + 1] >= 0xDC00;
      point = isPair ? 0x10000 + ((point - 0xD800) << 10U) + (utf16[++i] - 0xDC00U) : U'?';
    }
    appendUtf8(out, point);
  }
  return out;
}

bool isValidUtf8(std::string_view text) {
  while (!text.empty()) {
    if (!takeCodePoint(text)) return false;
  }
  return true;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n\f";
  const std::size_t first = text.find_first_not_of(kSpace);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view firstLineStartingWith(std::string_view text, std::string_view prefix) {
  std::size_t low = 0;
  for (std::size_t high = text.size(); low < high;) {
    const std::size_t middle = low + (high - low) / 2;
    const std::size_t start = middle == 0 ? 0 : text.rfind('\n', middle - 1) + 1;
    if (text.substr(start, prefix.size()) < prefix) {
      low = text.find('\n', middle) + 1;
    } else {
      high = start;
    }
  }
  const std::string_view line = text.substr(low, text.find('\n', low) - low);
  return line.starts_with(prefix) ? line : std::string_view();
}

std::vector<std::string_view> linesStartingWith(std::string_view text, std::string_view prefix) {
  std::vector<std::string_view> lines;
  std::string_view line = firstLineStartingWith(text, prefix);
  while (!line.empty() && line.starts_with(prefix)) {
    lines.push_back(line);
    text.remove_prefix(static_cast<std::size_t>(line.data() - text.data()) + line.size() + 1);
    line = text.substr(0, text.find('\n'));
  }
  return lines;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (const std::string& part : parts) {
    if (&part != parts.data()) out += separator;
    out += part;
  }
  return out;
}

std::string concat(std::initializer_list<std::string_view> parts) {
  std::string out;
  for (const std::string_view part : parts) out += part;
  return out;
}

std::string quoteInput(std::string_view text) {
  constexpr int kLongest = 60;
  std::string out = "\"";
  for (int count = 0; !text.empty() && count < kLongest; ++count) {
    const char32_t point = takeCodePoint(text).value_or(kReplacementCharacter);
    const bool isControl = point < 0x20 || (point >= 0x7F && point < 0xA0);
    appendUtf8(out, isControl ? U' ' : point);
  }
  return out + (text.empty() ? "\"" : "…\"");
}

std::size_t editDistance(std::string_view left, std::string_view right) {
  const std::size_t width = right.size() + 1;
  std::vector<std::size_t> table((left.size() + 1) * width);
  const auto at = [&](std::size_t i, std::size_t j) -> std::size_t& { return table[i * width + j]; };
  const auto same = [&](std::size_t i, std::size_t j) {
    return lowerAscii(left[i - 1]) == lowerAscii(right[j - 1]);
  };
  for (std::size_t i = 0; i <= left.size(); ++i) {
    for (std::size_t j = 0; j <= right.size(); ++j) {
      if (i == 0 || j == 0) {
        at(i, j) = i + j;
        continue;
      }
      at(i, j) = std::min({at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        at(i, j) = std::min(at(i, j), at(i - 2, j - 2) + 1);
    }
  }
  return table.back();
}

}  // namespace jternary
