#include "core/report/decode.h"

#include <algorithm>
#include <optional>

#include "core/base/text.h"

namespace jternary::report {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::size_t width = 2;
  bool isBigEndian = false;
};

/// By the byte-order mark, or else by the zero bytes of the ASCII characters that any Java text starts with.
std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  if (bytes.size() < 4 || (bytes[0] == 0) == (bytes[1] == 0)) return std::nullopt;
  if ((bytes[0] == 0) != (bytes[2] == 0) || (bytes[1] == 0) != (bytes[3] == 0)) return std::nullopt;
  return WideEncoding{2, bytes[0] == 0};
}

Result<std::string> decodeWide(std::string_view bytes, WideEncoding encoding) {
  if (bytes.size() % encoding.width != 0) {
    return Error{
        concat({"it is UTF-", encoding.width == 2 ? "16" : "32", " that is cut off inside a character"})};
  }
  std::u16string units;
  for (; !bytes.empty(); bytes.remove_prefix(encoding.width)) {
    char32_t point = 0;
    for (std::size_t index = 0; index < encoding.width; ++index) {
      point = point << 8U |
              static_cast<unsigned char>(bytes[encoding.isBigEndian ? index : encoding.width - 1 - index]);
    }
    if (point > 0xFFFF) units += static_cast<char16_t>(0xD800U + (((point - 0x10000U) >> 10U) & 0x3FFU));
    units += static_cast<char16_t>(point > 0xFFFF ? 0xDC00U + (point & 0x3FFU) : point);
  }
  return toUtf8(units);
}

std::string decodeWindows1252(std::string_view bytes) {
  // It differs from Latin-1 only in 0x80 to 0x9F.
  constexpr std::u16string_view kFrom80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom80.size() == 32);
  std::u16string units;
  for (const char byte : bytes) {
    const auto point = static_cast<unsigned char>(byte);
    units += point >= 0x80 && point < 0xA0 ? kFrom80[point - 0x80U] : char16_t{point};
  }
  return toUtf8(units);
}

/// A stray NUL in a comment is legal Java. Many are a sign of a class file or an archive.
bool looksBinary(std::string_view text) {
  const std::string_view start = text.substr(0, 4096);
  const auto isControl = [](char byte) { return static_cast<unsigned char>(byte) < '\t'; };
  const auto controls = static_cast<std::size_t>(std::count_if(start.begin(), start.end(), isControl));
  return controls > 1 && controls * 50 > start.size();
}

bool isAscii(std::string_view bytes) {
  unsigned all = 0;
  for (const char byte : bytes) all |= static_cast<unsigned char>(byte);
  return all < 0x80;
}

/// Stretch by stretch, since a line pasted into a UTF-8 file should not spoil the names in the rest of it.
std::string decodeMixed(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
    const auto end = std::find_if_not(std::find_if(bytes.begin(), bytes.end(), isHigh), bytes.end(), isHigh);
    const std::string_view stretch = bytes.substr(0, static_cast<std::size_t>(end - bytes.begin()));
    text += isValidUtf8(stretch) ? std::string(stretch) : decodeWindows1252(stretch);
    bytes.remove_prefix(stretch.size());
  }
  return text;
}

}  // namespace

Result<std::string> decodeSource(std::string bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (const std::optional<WideEncoding> encoding = wideEncodingOf(bytes)) {
    Result<std::string> text = decodeWide(bytes, *encoding);
    if (!text) return text;
    bytes = std::move(*text);
  }
  if (looksBinary(bytes)) return Error{"it is a binary file, not Java source"};
  if (isAscii(bytes)) return bytes;
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  return decodeMixed(bytes);
}

}  // namespace jternary::report
