#include "core/link/encoding.h"

#include <algorithm>

namespace jternary::link {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";

bool isAsciiDigit(char c) { return c >= '0' && c <= '9'; }

bool isAsciiAlphanumeric(char c) {
  return isAsciiDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::optional<int> hexDigit(char c) {
  const std::size_t digit = kHexDigits.find(c >= 'a' && c <= 'f' ? static_cast<char>(c - 'a' + 'A') : c);
  return digit == std::string_view::npos ? std::nullopt : std::optional(static_cast<int>(digit));
}

}  // namespace

std::string percentEncode(std::string_view text) {
  constexpr std::string_view kSafeInside = "-_.:,";
  std::string encoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    // Punctuation at the end of a link is taken for part of the sentence around it.
    if (isAsciiAlphanumeric(c) || (i + 1 < text.size() && kSafeInside.find(c) != std::string_view::npos)) {
      encoded += c;
    } else {
      const auto byte = static_cast<unsigned char>(c);
      encoded += {'%', kHexDigits[byte >> 4U], kHexDigits[byte & 0xFU]};
    }
  }
  return encoded;
}

std::string percentDecode(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool hasRoom = text[i] == '%' && i + 2 < text.size();
    const std::optional<int> high = hasRoom ? hexDigit(text[i + 1]) : std::nullopt;
    const std::optional<int> low = hasRoom ? hexDigit(text[i + 2]) : std::nullopt;
    if (high && low) {
      decoded += static_cast<char>(*high * 16 + *low);
      i += 2;
    } else {
      decoded += text[i];
    }
  }
  return decoded;
}

bool endsInsideEscape(std::string_view text) {
  return text.ends_with('%') || (text.size() >= 2 && text[text.size() - 2] == '%' && hexDigit(text.back()));
}

std::optional<int> readWholeNumber(std::string_view text) {
  if (text.empty() || text.size() > 9 || !std::all_of(text.begin(), text.end(), isAsciiDigit)) {
    return std::nullopt;
  }
  int number = 0;
  for (const char digit : text) {
    number = number * 10 + (digit - '0');
  }
  return number;
}

std::vector<std::string_view> splitNonEmpty(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(separator), text.size());
    if (end > 0) {
      parts.push_back(text.substr(0, end));
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

}  // namespace jternary::link
