#include "core/link/encoding.h"

#include <algorithm>

namespace jternary::link {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";

bool isAsciiDigit(char c) {
  return c >= '0' && c <= '9';
}

bool isAsciiAlphanumeric(char c) {
  return isAsciiDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::optional<int> hexDigit(char c) {
  const std::size_t digit = kHexDigits.find(c >= 'a' && c <= 'f' ? static_cast<char>(c - 'a' + 'A') : c);
  return digit == std::string_view::npos ? std::nullopt : std::optional(static_cast<int>(digit));
}

/// The size of the well-formed UTF-8 sequence that starts the text, or 0 (Unicode, table 3-7).
std::size_t sequenceSize(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) {
    return 1;
  }
  const std::size_t size = 2 + static_cast<std::size_t>(lead >= 0xE0) + static_cast<std::size_t>(lead >= 0xF0);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < size) {
    return 0;
  }
  for (std::size_t i = 1; i < size; ++i) {
    if ((byte(i) & 0xC0U) != 0x80) {
      return 0;
    }
  }
  const bool overlong = (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xF0 && byte(1) < 0x90);
  const bool notACharacter = (lead == 0xED && byte(1) > 0x9F) || (lead == 0xF4 && byte(1) > 0x8F);
  return overlong || notACharacter ? 0 : size;
}

} // namespace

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

bool isUtf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t size = sequenceSize(text);
    if (size == 0) {
      return false;
    }
    text.remove_prefix(size);
  }
  return true;
}

std::string inQuotes(std::string_view text) {
  constexpr std::size_t kMostShown = 60;
  std::string shown;
  while (!text.empty() && shown.size() < kMostShown) {
    const std::size_t size = sequenceSize(text);
    shown += size == 0 ? "?" : text.substr(0, size);
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return "“" + shown + (text.empty() ? "”" : "…”");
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

} // namespace jternary::link
