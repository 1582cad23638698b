#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace jternary::findings {

/// The conversions of `java.util.Formatter`, in lower case, that the format applies to the argument with
/// this index, counted from 0: "d" for argument 1 of "%s: %5d".
std::string conversionsOfArgument(std::u16string_view format, std::size_t argument);

}  // namespace jternary::findings
