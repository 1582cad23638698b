#pragma once

#include <string>

#include "core/base/result.h"
#include "core/explain/render/json.h"
#include "core/types/edition.h"

namespace jternary::api {

std::string reply(const Json& json);
std::string reply(const Error& error);

Result<Edition> readEdition(int java);

}  // namespace jternary::api
