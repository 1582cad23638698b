#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/findings/fixes/fixes.h"
#include "core/findings/kinds/kinds.h"

namespace jternary::findings {
namespace {

RichText withCodeInBackticks(std::string_view message) {
  RichText text;
  bool isCode = false;
  for (const std::string_view piece : split(message, '`')) {
    append(text, isCode ? code(piece) : plain(piece));
    isCode = !isCode;
  }
  return text;
}

std::optional<Finding> findCompileError(const Subject& subject) {
  if (subject.error == nullptr) return std::nullopt;
  Finding finding{nullptr, withCodeInBackticks(subject.error->message), subject.error->range};
  const std::optional<Nest> nest = subject.comparison ? nestAround(subject) : std::nullopt;
  if (nest && allOf(nest->leaves, [&](const Leaf& leaf) { return nest->deliveryOf(leaf).compiles(); })) {
    // An error in the condition is none that a fix of the operands would cure.
    if (!subject.comparison->plan.compiles()) finding.fix = fixAsIfElse(subject);
  }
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
})"},
    findCompileError};

}  // namespace jternary::findings
