#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jternary::link {

/// Escapes whatever a chat application or Markdown might take for the end of a link.
std::string percentEncode(std::string_view text);

/// A '%' that starts no escape and a '+' stand for themselves, since both are Java operators.
std::string percentDecode(std::string_view text);

/// Whether the text stops in the middle of a percent escape.
bool endsInsideEscape(std::string_view text);

/// Up to nine decimal digits and nothing else.
std::optional<int> readWholeNumber(std::string_view text);

std::vector<std::string_view> splitNonEmpty(std::string_view text, char separator);

}  // namespace jternary::link
