#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/explain/explanation.h"
#include "core/semantics/typed_file.h"

// Runs a small program. A typed file goes in, and its output comes out with what each conditional did. The
// library is modelled in Java, in `library`; whatever is not modelled is declined, never guessed.

namespace jternary::run {

struct Limits {
  /// About one for each operator, call and statement, the library's included.
  std::uint64_t steps = 20'000'000;
  std::size_t callDepth = 10'000;
  std::size_t memoryBytes = std::size_t{64} << 20U;
  std::size_t outputBytes = std::size_t{1} << 20U;
};

enum class Status : std::uint8_t { Finished, Threw, CompileError, NotModelled, Limit };

/// One evaluation of a conditional.
struct Evaluation {
  /// Its position in TypedFile::conditionals().
  std::size_t conditional = 0;
  Side side = Side::Second;
  /// The chosen operand's type, and its value as a literal.
  std::string type;
  std::string value;
  /// Its conversions to the conditional's type, then to the context's.
  std::vector<Hop> hops;
};

inline constexpr std::size_t kEvaluationsKeptPerBranch = 10;

struct RunResult {
  Status status = Status::Finished;
  /// What the command exits with: 0 or the argument of `System.exit`, 1 for Threw, 2 for CompileError,
  /// else 3.
  int exitCode = 0;
  /// What went to `System.out` and `System.err` until the end, in UTF-8.
  std::string output;
  std::string errorOutput;
  /// Empty for Finished. `Exception in thread "main" CLASS: TEXT` for Threw, the first error for
  /// CompileError, else `cannot run: ...`.
  std::string message;
  /// For Threw: the class's binary name.
  std::string exception;
  /// The code that `message` is about, and where it begins.
  std::optional<syntax::Range> range;
  syntax::Position position;
  /// For each conditional of the file, how often it took each branch.
  std::vector<PerSide<std::uint64_t>> branches;
  /// The first few of each branch, in the order they ended.
  std::vector<Evaluation> evaluations;
};

/// Runs the file's `main`, or its loose statements; a loose expression prints its value. The machine's
/// stack does not grow with the program's.
RunResult runFile(const semantics::TypedFile& file, const Limits& limits = {});

}  // namespace jternary::run
