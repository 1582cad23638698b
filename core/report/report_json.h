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

/// What `check --json` prints. A RANGE is `{ begin, end }` in bytes of the UTF-8 text.
///
///     { conditionals: [{ file, line, column, range: RANGE, questionMark: RANGE, type, unknownReason,
///                        scenario: { second, third, context, java },
///                        findings: [{ rule, severity, message, range: RANGE,
///                                     fix: { title, edits: [{ range: RANGE, text }] } }] }],
///       problems: [{ file, line, column, range: RANGE, kind: "syntax" | "compile" | "unreadable",
///                    message }],
///       totals: { files, conditionals, unknownTypes, errors, warnings, notes, suppressed, problems } }
///
/// `type`, `unknownReason`, `scenario` and `fix` may be null. Code in a message stands in backticks.
Json toJson(std::span<const NamedReport> reports);

///     { status: "finished" | "threw" | "compile-error" | "not-modelled" | "limit", exitCode, output,
///       errorOutput, message, exception, line, column, range: RANGE,
///       branches: [{ whenTrue, whenFalse }],
///       evaluations: [{ conditional, condition, type, value, hops: [{ conversion, type, value, throws }] }]
///       }
///
/// `message`, `exception`, `line`, `column` and `range` may be null.
Json toJson(const run::RunResult& result);

}  // namespace jternary::report
