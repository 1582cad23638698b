#include "core/semantics/attribute/recorder.h"

#include <algorithm>
#include <utility>

#include "core/semantics/attribute/trace_unknown.h"

namespace jternary::semantics {

Recorder::Recorder(TypedFile& file) : file_(file) {}

TypedConditional& Recorder::conditional(const syntax::Conditional& node) {
  if (isMuted_) return scratchConditional_;
  return file_.conditionals_[static_cast<std::size_t>(&file_.conditional(node) - file_.conditionals_.data())];
}

const Invocation* Recorder::keep(Invocation invocation) {
  return &file_.invocations_.emplace_back(std::move(invocation));
}

const FunctionType* Recorder::keep(FunctionType function) {
  return &file_.functions_.emplace_back(std::move(function));
}

bool Recorder::isNearSyntaxError(const syntax::Node& node) const {
  if (file_.tree().errors().empty()) return false;
  const syntax::Node* statement = &node;
  while (statement->isExpression() && statement->parent != nullptr) statement = statement->parent;
  for (const syntax::Node* outer = statement; outer != nullptr; outer = outer->parent) {
    if (outer->is<syntax::Erroneous>()) return true;
  }
  return statement->isDamaged;
}

void Recorder::error(const syntax::Node& at, ErrorCause cause, const syntax::Conditional* about) {
  if (isMuted_ || isNearSyntaxError(at)) return;
  if (about == nullptr) about = syntax::skipParentheses(at).as<syntax::Conditional>();
  file_.errors_.push_back({at.range, std::move(cause), about});
}

bool Recorder::mute(bool isMuted) { return std::exchange(isMuted_, isMuted); }

void Recorder::finish() {
  std::stable_sort(
      file_.errors_.begin(), file_.errors_.end(),
      [](const CompileError& a, const CompileError& b) { return a.range.begin < b.range.begin; });
  // Backwards, so that in an else-chain each can take the reason of the one inside it.
  for (std::size_t index = file_.conditionals_.size(); index-- > 0;) {
    TypedConditional& typed = file_.conditionals_[index];
    const Derivation& derivation = typed.derivation;
    const bool isRefused = derivation.error && derivation.error != ConditionalError::UnknownOperand;
    if (!typed.unknownReason && mentionsUnknown(derivation.type) && !isRefused) {
      typed.unknownReason = traceUnknown(file_, typed);
    }
  }
}

}  // namespace jternary::semantics
