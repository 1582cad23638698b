#include "ui/cli/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/decode.h"

namespace jternary::cli {
namespace {

constexpr const char* kUtf8 = "UTF-8";

struct Converted {
  std::string bytes;
  /// Otherwise `bytes` is what came before the fault.
  bool isWhole = false;
};

/// Nothing if the platform lacks one of the encodings.
std::optional<Converted> convertBytes(std::string input, const char* from, const char* to) {
  iconv_t converter = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  Converted result;
  std::array<char, 4096> buffer{};
  char* rest = input.data();
  std::size_t restSize = input.size();
  for (bool isFaulty = false; !result.isWhole && !isFaulty;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    // The last call, with no input, returns a stateful encoding to its first state.
    const bool isLast = restSize == 0;
    const bool stopped =
        iconv(converter, isLast ? nullptr : &rest, &restSize, &out, &room) == static_cast<std::size_t>(-1);
    isFaulty = stopped && errno != E2BIG;
    result.isWhole = isLast && !stopped;
    result.bytes.append(buffer.data(), out);
  }
  iconv_close(converter);
  return result;
}

/// Where Java's name is not iconv's, or iconv's table for it would turn a backslash into a yen sign.
std::string iconvNameOf(std::string name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 10> kAliases{
      {{"SHIFT-JIS", "CP932"},
       {"SJIS", "CP932"},
       {"MS-KANJI", "CP932"},
       {"WINDOWS-31J", "CP932"},
       {"MSWIN-936", "CP936"},
       {"EUC-CN", "GB2312"},
       {"KS-C-5601-1987", "EUC-KR"},
       {"MACROMAN", "MACINTOSH"},
       {"UNICODEBIGUNMARKED", "UTF-16BE"},
       {"UNICODELITTLEUNMARKED", "UTF-16LE"}}};
  for (char& c : name) c = c == '_' ? '-' : static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  if (name.starts_with("X-")) name.erase(0, 2);
  for (const auto& [java, iconv] : kAliases) {
    if (name == java) return std::string(iconv);
  }
  if (name.starts_with("WINDOWS-")) return "CP" + name.substr(8);
  return name.starts_with("MS") ? "CP" + name.substr(2) : name;
}

}  // namespace

Result<Encoding> Encoding::named(std::string_view name) {
  Encoding encoding;
  encoding.name_ = name;
  encoding.iconvName_ = iconvNameOf(encoding.name_);
  const auto isInName = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-'; };
  if (name.empty() || !allOf(encoding.iconvName_, isInName) ||
      !convertBytes({}, encoding.iconvName_.c_str(), kUtf8)) {
    return Error{quoteInput(name) +
                 " is no encoding that this system knows; some are UTF-8, ISO-8859-1, Shift_JIS, GBK, Big5 "
                 "and EUC-KR"};
  }
  return encoding;
}

bool Encoding::leavesItTo(std::string_view bytes) const {
  return name_.empty() || report::marksItsEncoding(bytes);
}

bool Encoding::guessesAt(std::string_view bytes) const {
  return leavesItTo(bytes) && report::needsGuess(bytes);
}

Result<std::string> Encoding::decode(std::string bytes) const {
  if (leavesItTo(bytes)) return report::decodeSource(std::move(bytes));
  Converted text = convertBytes(std::move(bytes), iconvName_.c_str(), kUtf8).value_or(Converted{});
  if (text.isWhole) return report::decodeSource(std::move(text.bytes));
  const auto line = 1 + std::count(text.bytes.begin(), text.bytes.end(), '\n');
  return Error{concat({"line ", std::to_string(line), " has bytes that are not ", name_})};
}

Result<std::string> Encoding::encodeLike(std::string_view text, std::string_view original) const {
  if (leavesItTo(original)) return report::encodeLike(text, original);
  Converted bytes = convertBytes(std::string(text), kUtf8, iconvName_.c_str()).value_or(Converted{});
  if (!bytes.isWhole) return Error{"it cannot be written in " + name_};
  return std::move(bytes.bytes);
}

}  // namespace jternary::cli
