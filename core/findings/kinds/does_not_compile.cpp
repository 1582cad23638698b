#include "core/findings/fixes/fixes.h"
#include "core/findings/kinds/kinds.h"
#include "core/semantics/wording.h"

namespace jternary::findings {
namespace {

std::optional<Finding> findCompileError(const Subject& subject) {
  if (subject.error == nullptr) return std::nullopt;
  Finding finding{nullptr, describe(*subject.error), subject.error->range};
  // An error in the condition is none that a fix of the operands would cure.
  if (!subject.comparison || subject.comparison->plan.compiles()) return finding;
  const std::optional<SourceNest> nest = nestAround(subject);
  if (nest && nest->ifElseCompiles()) finding.fixes = sourceFixesOf(subject);
  return finding;
}

}  // namespace

const Check kDoesNotCompile{
    {"does-not-compile", Severity::Error, "The compiler rejects the conditional.",
     R"(A conditional has a type of its own, and that type must suit the place where it stands. So code can fail
to compile although each operand would be accepted there. `byte b = 1;` is allowed because `1` is a constant,
but `c ? 1 : 0` is an `int` that is not one.

Where an if/else would compile, the fix casts the operands to the type that is needed.)",
     R"(byte mode(boolean compressed) {
    return compressed ? 1 : 0;
})",
     "it does not compile", false},
    findCompileError};

}  // namespace jternary::findings
