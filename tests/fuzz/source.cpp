// Checks, explains and briefly runs any text.
#include <cstdint>
#include <cstdlib>
#include <utility>

#include "core/base/text.h"
#include "core/report/report.h"
#include "core/run/run.h"
#include "core/semantics/program.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace jternary;
  const std::string text(data, data + size);
  if (!isValidUtf8(text)) return 0;
  auto tree = syntax::parse(text);
  if (!tree) return 0;
  const semantics::Program program(std::move(*tree), semantics::jdkLibrary());
  const semantics::TypedFile file = program.attribute(0, size % 8 == 0 ? Edition::Java7 : Edition::Java8);
  const report::Report report = report::checkFile(file);
  for (std::size_t index = 0; index < report.conditionals.size() && index < 4; ++index) {
    static_cast<void>(report::explainConditional(file, index));
    for (const findings::Finding& finding : report.conditionals[index].findings) {
      for (const findings::SourceFix& fix : finding.fixes) {
        if (!isValidUtf8(findings::applyEdits(text, fix.edits))) std::abort();
      }
    }
  }
  run::runFile(file, {.steps = 20'000, .callDepth = 200, .memoryBytes = 1U << 20U, .outputBytes = 1U << 16U});
  return 0;
}
