#include "core/report/decode.h"

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "core/base/text.h"

namespace jternary::report {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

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

std::string encodeWide(std::u16string_view units, WideEncoding encoding) {
  std::string bytes;
  for (std::size_t at = 0; at < units.size(); ++at) {
    char32_t point = units[at];
    if (encoding.width == 4 && point >= 0xD800 && point < 0xDC00)
      point = 0x10000U + ((point - 0xD800U) << 10U) + (units[++at] - 0xDC00U);
    for (std::size_t index = 0; index < encoding.width; ++index) {
      bytes += static_cast<char>(point >> (8 * (encoding.isBigEndian ? encoding.width - 1 - index : index)));
    }
  }
  return bytes;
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

/// A NUL is legal in a literal or a comment. Many of them elsewhere are a sign of a class file or an archive.
bool looksBinary(std::string_view text) {
  const std::string_view start = text.substr(0, 4096);
  const auto isControl = [](char byte) { return static_cast<unsigned char>(byte) < '\t'; };
  const auto controls = static_cast<std::size_t>(std::count_if(start.begin(), start.end(), isControl));
  const std::string_view before = start.substr(
      0, static_cast<std::size_t>(std::find_if(start.begin(), start.end(), isControl) - start.begin()));
  if (controls <= 1 || controls * 50 <= start.size()) return false;
  const bool mayBeQuoted = before.find_first_of("\"'/") != std::string_view::npos && isValidUtf8(text);
  return !mayBeQuoted;
}

bool isAscii(std::string_view bytes) {
  unsigned all = 0;
  for (const char byte : bytes) all |= static_cast<unsigned char>(byte);
  return all < 0x80;
}

/// Replaces each stretch of bytes that are not ASCII.
template <typename Replace>
std::string withStretchesReplaced(std::string_view bytes, Replace replace) {
  const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
  std::string text;
  for (auto done = bytes.begin();
       done != bytes.end();) {  // NOLINT(readability-qualified-auto): no pointer everywhere
    const auto begin = std::find_if(done, bytes.end(), isHigh);
    text.append(done, begin);
    done = std::find_if_not(begin, bytes.end(), isHigh);
    text += replace(std::string(begin, done));
  }
  return text;
}

/// Stretch by stretch, since a line pasted into a UTF-8 file should not spoil the names in the rest of it.
std::string decodeStretch(const std::string& stretch) {
  return isValidUtf8(stretch) ? stretch : decodeWindows1252(stretch);
}

}  // namespace

bool marksItsEncoding(std::string_view bytes) {
  return bytes.starts_with(kByteOrderMark) || wideEncodingOf(bytes);
}

bool needsGuess(std::string_view bytes) {
  return !isAscii(bytes) && !wideEncodingOf(bytes) && !isValidUtf8(bytes);
}

std::string encodeLike(std::string_view text, std::string_view original) {
  if (const std::optional<WideEncoding> encoding = wideEncodingOf(original)) {
    const std::string mark = encodeWide(u"\uFEFF", *encoding);
    return (original.starts_with(mark) ? mark : "") + encodeWide(toUtf16(text), *encoding);
  }
  const std::string_view mark = original.starts_with(kByteOrderMark) ? kByteOrderMark : "";
  // An edit only moves and copies what is not ASCII, so each stretch can get its old bytes back.
  std::unordered_map<std::string, std::string> bytesOf;
  withStretchesReplaced(original.substr(mark.size()), [&](const std::string& stretch) {
    return bytesOf[decodeStretch(stretch)] = stretch;
  });
  return std::string(mark) + withStretchesReplaced(text, [&](const std::string& stretch) {
           return bytesOf.try_emplace(stretch, stretch).first->second;
         });
}

Result<std::string> decodeSource(std::string bytes) {
  if (const std::optional<WideEncoding> encoding = wideEncodingOf(bytes)) {
    Result<std::string> text = decodeWide(bytes, *encoding);
    if (!text) return text;
    bytes = std::move(*text);
  }
  if (looksBinary(bytes)) return Error{"it is a binary file, not Java source"};
  if (isAscii(bytes)) return bytes;
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  return withStretchesReplaced(bytes, decodeStretch);
}

}  // namespace jternary::report
