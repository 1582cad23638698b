#pragma once

#include <string>

#include "core/base/result.h"

namespace jternary::report {

/// A file's bytes as UTF-8 without a byte-order mark. It reads UTF-8, UTF-16 and UTF-32; bytes that are none
/// of these are taken as Windows-1252. Line endings stay. The error says why the bytes are not text.
Result<std::string> decodeSource(std::string bytes);

}  // namespace jternary::report
