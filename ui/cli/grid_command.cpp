#include <nlohmann/json.hpp>

#include "core/explain/render/json.h"
#include "core/explain/render/render.h"
#include "ui/cli/commands.h"
#include "ui/cli/console.h"

namespace jternary::cli {
namespace {

std::string renderGrid(const Grid& grid, GridFormat format) {
  switch (format) {
    case GridFormat::Markdown: return renderMarkdown(grid);
    case GridFormat::Csv: return renderCsv(grid);
    case GridFormat::Json: return writeJson(toJson(grid)) + "\n";
    case GridFormat::Text: break;
  }
  return renderText(grid);
}

}  // namespace

int execute(const GridCommand& command) {
  const Result<Context> context = readContext(command.context);
  if (!context) return refuse("context: " + context.error().message);
  const Result<Grid> grid = buildGrid(standardOperands(), *context, editionOf(command.java));
  if (!grid) return refuse(grid.error().message);
  write(stdout, renderGrid(*grid, command.format));
  return kExitSuccess;
}

}  // namespace jternary::cli
