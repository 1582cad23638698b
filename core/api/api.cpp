#include "jternary/api.h"

#include <nlohmann/json.hpp>

#include "core/api/analysis.h"
#include "core/api/reply.h"
#include "core/explain/explain.h"
#include "core/report/decode.h"

namespace jternary::api {

static_assert(kDefaultJava == kDefaultRelease);

std::string explain(std::string_view second, std::string_view third, std::string_view context, int java) {
  if (const Result<Edition> edition = readEdition(java); !edition) return reply(edition.error());
  const Result<Explanation> explanation =
      jternary::explain(Scenario{std::string(second), std::string(third), std::string(context), java});
  return explanation ? reply(toJson(*explanation)) : reply(explanation.error());
}

std::string grid(std::string_view context, int java) {
  const Result<Edition> edition = readEdition(java);
  if (!edition) return reply(edition.error());
  const Result<Context> use = readContext(context);
  if (!use) return reply(use.error());
  const Result<Grid> table = buildGrid(standardOperands(), *use, *edition);
  return table ? reply(toJson(*table)) : reply(table.error());
}

std::string check(std::string_view source, int java, std::string_view file) {
  return Analysis(std::string(source), java).check(file);
}

std::string explainConditional(std::string_view source, std::size_t index, int java) {
  return Analysis(std::string(source), java).explain(index, JsonDetail::Public);
}

std::string check(std::string_view source, int java, std::string_view file,
                  const std::vector<Assumption>& assume) {
  return Analysis(std::string(source), java, assume).check(file);
}

std::string explainConditional(std::string_view source, std::size_t index, int java,
                               const std::vector<Assumption>& assume) {
  return Analysis(std::string(source), java, assume).explain(index, JsonDetail::Public);
}

std::string run(std::string_view source, int java) { return Analysis(std::string(source), java).run(); }

std::string decode(std::string_view bytes) {
  const Result<std::string> text = report::decodeSource(std::string(bytes));
  if (!text) return reply(text.error());
  Json object;
  object["text"] = *text;
  return reply(object);
}

}  // namespace jternary::api
