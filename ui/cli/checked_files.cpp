#include "ui/cli/checked_files.h"

#include "core/base/text.h"
#include "core/link/permalink.h"
#include "ui/cli/parallel.h"
#include "ui/cli/progress.h"

namespace jternary::cli {
namespace {

/// Past this, methods that have no bearing on a conditional are only scanned, which is several times quicker.
constexpr std::uintmax_t kMostBytesReadInFull = std::uintmax_t{2} << 20U;

syntax::Coverage coverageFor(const std::vector<SourceFile>& files) {
  std::uintmax_t bytes = 0;
  for (const SourceFile& file : files) bytes += file.size;
  return bytes <= kMostBytesReadInFull ? syntax::Coverage::Everything : syntax::Coverage::Conditionals;
}

Result<syntax::Tree> parseFile(const SourceFile& file, syntax::Coverage coverage) {
  Result<std::string> text = readSource(file);
  if (!text) return text.error();
  Result<syntax::Tree, syntax::Diagnostic> tree = syntax::parse(std::move(*text), coverage);
  if (!tree) return Error{tree.error().message};
  return std::move(*tree);
}

}  // namespace

CheckedFiles checkFiles(const std::vector<SourceFile>& files, Edition edition,
                        const std::vector<semantics::Assumption>& assumptions, std::size_t threads) {
  const semantics::ParallelFor parallelFor = [&](std::size_t count,
                                                 const std::function<void(std::size_t)>& task) {
    runInParallel(threads, count, task);
  };
  const syntax::Coverage coverage = coverageFor(files);
  std::vector<CheckedFile> checked(files.size());
  std::vector<std::optional<syntax::Tree>> parsed(files.size());
  std::optional<Progress> progress(std::in_place, "Reading", files.size());
  parallelFor(files.size(), [&](std::size_t index) {
    checked[index].name = files[index].name();
    if (Result<syntax::Tree> tree = parseFile(files[index], coverage)) {
      checked[index].text = tree->text();
      parsed[index] = std::move(*tree);
    } else {
      checked[index].report.problems.push_back(
          {report::ProblemKind::Unreadable, {}, {}, tree.error().message});
    }
    progress->advance();
  });

  std::vector<syntax::Tree> trees;
  std::vector<report::Report*> reports;
  for (std::size_t index = 0; index < files.size(); ++index) {
    std::optional<syntax::Tree>& tree = parsed[index];
    if (!tree) continue;
    trees.push_back(std::move(*tree));
    reports.push_back(&checked[index].report);
  }
  semantics::Program program(std::move(trees), semantics::javaBaseLibrary(), parallelFor);
  progress.emplace("Checking", reports.size());
  parallelFor(reports.size(), [&](std::size_t index) {
    *reports[index] = report::checkFile(program.attribute(index, edition, assumptions));
    progress->advance();
  });
  return {std::move(program), std::move(checked)};
}

std::string playgroundLink(const report::ConditionalReport& conditional, std::string_view playground) {
  if (!conditional.scenario || playground.empty()) return {};
  link::PageState state;
  state.second = conditional.scenario->second;
  state.third = conditional.scenario->third;
  state.context = conditional.scenario->context;
  state.java = conditional.scenario->java;
  return concat({playground.substr(0, playground.find('#')), "#", link::writeFragment(state)});
}

}  // namespace jternary::cli
