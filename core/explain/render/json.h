#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "core/explain/explanation.h"
#include "core/question/grid.h"

namespace jternary {

/// The one JSON type of the project, so that it is compiled in once.
using Json = nlohmann::ordered_json;

/// Public fields hold plain text. `display` holds the whole Explanation for the page, and is not public.
enum class JsonDetail : bool { Public, WithDisplay };

/// `[{ "text": "int", "code": true }]`. A term of the glossary has a `meaning`.
Json toJson(const RichText& text);
Json toJson(const Explanation& explanation, JsonDetail detail = JsonDetail::Public);
/// The member `display` alone.
Json displayOf(const Explanation& explanation);
Json toJson(const Grid& grid);

/// Never fails: malformed UTF-8 becomes U+FFFD. A negative indent gives one line.
std::string writeJson(const Json& json, int indent = 2);

}  // namespace jternary
