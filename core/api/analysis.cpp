#include "core/api/analysis.h"

#include <array>
#include <nlohmann/json.hpp>
#include <utility>

#include "core/api/reply.h"
#include "core/base/text.h"
#include "core/report/report_json.h"

namespace jternary::api {

Analysis::Analysis(std::string source, int java) {
  const Result<Edition> edition = readEdition(java);
  if (!edition) {
    refusal_ = edition.error();
    return;
  }
  auto tree = syntax::parse(std::move(source));
  if (!tree) {
    refusal_ = {tree.error().message};
    return;
  }
  file_.emplace(program_.emplace(std::move(*tree), semantics::javaBaseLibrary()).attribute(0, *edition));
}

std::string Analysis::check(std::string_view file) const {
  if (!file_) return reply(refusal_);
  const report::Report report = report::checkFile(*file_);
  return reply(report::toJson(std::array{report::NamedReport{file, &report}}));
}

std::string Analysis::explain(std::size_t index, JsonDetail detail) const {
  if (!file_) return reply(refusal_);
  const std::size_t count = file_->conditionals().size();
  if (index >= count) {
    return reply(Error{concat({"there is no conditional at index ", std::to_string(index),
                               ": the source has ", std::to_string(count)})});
  }
  const Result<Explanation> explanation = report::explainConditional(*file_, index);
  return explanation ? reply(toJson(*explanation, detail)) : reply(explanation.error());
}

std::string Analysis::run() const {
  return file_ ? reply(report::toJson(run::runFile(*file_))) : reply(refusal_);
}

}  // namespace jternary::api
