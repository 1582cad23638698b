#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/result.h"

namespace jternary::report {

/// A file's bytes as UTF-8 without a byte-order mark. It reads UTF-8, UTF-16 and UTF-32; bytes that are none
/// of these are taken as Windows-1252. Line endings stay. The error says why the bytes are not text.
Result<std::string> decodeSource(std::string bytes);

/// Whether the bytes say what they are: by a byte-order mark, or as UTF-16.
bool marksItsEncoding(std::string_view bytes);
/// Whether decodeSource() has to take some of them as Windows-1252.
bool needsGuess(std::string_view bytes);

/// An edited text of decodeSource(original), in the bytes that `original` would have for it.
std::string encodeLike(std::string_view text, std::string_view original);

}  // namespace jternary::report
