#pragma once

#include <span>
#include <string_view>

#include "core/explain/render/json.h"
#include "core/report/report.h"
#include "core/run/run.h"

namespace jternary::report {

struct NamedReport {
  std::string_view file;
  const Report* report = nullptr;
};

/// What `check --json` prints; docs/command.md lists the fields. A RANGE is `{ begin, end }` in bytes of the
/// UTF-8 text.
Json toJson(std::span<const NamedReport> reports);
Json toJson(const std::vector<findings::NullPlace>& places);

///     { status: "finished" | "threw" | "compile-error" | "not-modelled" | "limit", exitCode, output,
///       errorOutput, message, exception, line, column, range: RANGE,
///       branches: [{ whenTrue, whenFalse }],
///       evaluations: [{ conditional, condition, type, value, hops: [{ conversion, type, value, throws }] }]
///       }
///
/// `message`, `exception`, `line`, `column` and `range` may be null.
Json toJson(const run::RunResult& result);

}  // namespace jternary::report
