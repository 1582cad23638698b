#include "core/api/reply.h"

#include <nlohmann/json.hpp>

#include "core/question/read/scenario.h"

namespace jternary::api {

std::string reply(const Json& json) { return writeJson(json, -1); }

std::string reply(const Error& error) {
  Json object;
  object["error"] = error.message;
  return reply(object);
}

Result<Edition> readEdition(int java) {
  const Result<int> release = readRelease(std::to_string(java));
  if (!release) return release.error();
  return editionOf(*release);
}

}  // namespace jternary::api
