// Runs one program for each line of JSON on standard input, for the tests against javac and the JVM.
#include <array>
#include <iostream>
#include <nlohmann/json.hpp>

#include "core/run/run.h"
#include "core/semantics/program.h"
#include "core/types/type_names.h"

namespace {

using namespace jternary;

nlohmann::json replyTo(const nlohmann::json& request) {
  constexpr std::array kStatuses{"finished", "threw", "compile-error", "not-modelled", "limit"};
  auto tree = syntax::parse(request["source"]);
  if (!tree) return {{"status", "limit"}, {"message", tree.error().message}};
  const Edition edition = editionOf(request.value("java", kDefaultRelease));
  const semantics::Program program(std::move(*tree), semantics::jdkLibrary(edition));
  const semantics::TypedFile file = program.attribute(0, edition);
  const run::RunResult result = run::runFile(file);
  nlohmann::json reply{{"status", kStatuses[static_cast<std::size_t>(result.status)]},
                       {"output", result.output},
                       {"message", result.message},
                       {"line", result.position.line},
                       {"exception", result.exception}};
  for (const semantics::TypedConditional& conditional : file.conditionals()) {
    if (file.tree().textOf(*conditional.node->condition) == "c")
      reply["type"] = typeName(conditional.derivation.type);
  }
  return reply;
}

}  // namespace

int main() try {
  for (std::string line; std::getline(std::cin, line);) {
    std::cout << replyTo(nlohmann::json::parse(line)).dump() << '\n' << std::flush;
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
