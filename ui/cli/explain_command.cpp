#include <nlohmann/json.hpp>

#include "core/explain/explain.h"
#include "core/explain/render/json.h"
#include "core/explain/render/render.h"
#include "ui/cli/commands.h"
#include "ui/cli/console.h"

namespace jternary::cli {

int execute(const ExplainCommand& command) {
  const Result<Explanation> explanation = explain(command.scenario);
  if (!explanation) return refuse(explanation.error().message);
  write(stdout,
        harmlessLines(command.isJson ? writeJson(toJson(*explanation)) + "\n" : renderText(*explanation)));
  return kExitSuccess;
}

}  // namespace jternary::cli
