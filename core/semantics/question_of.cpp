#include "core/semantics/receiver.h"
#include "core/semantics/typed_file.h"

namespace jternary::semantics {
namespace {

/// Whether a cast in front of it would take only a part.
bool bindsLooserThanCast(const syntax::Node& node) {
  return node.is<syntax::Binary>() || node.is<syntax::Assignment>() || node.is<syntax::Conditional>() ||
         node.is<syntax::InstanceOf>() || node.is<syntax::Lambda>();
}

QuestionOperand questionOperand(const TypedFile& file, const syntax::Node& node, const Operand& typed) {
  const syntax::Node& inner = syntax::skipParentheses(node);
  QuestionOperand operand;
  static_cast<Operand&>(operand) = typed;
  operand.code = file.tree().textOf(node);
  operand.receiver = receiverOf(file, node);
  if (&inner != &node) operand.codeInParentheses = file.tree().textOf(inner);
  const auto* cast = inner.as<syntax::Cast>();
  if (cast != nullptr && !file.typeOf(*cast->operand).isNull())
    operand.codeInCast = file.tree().textOf(*cast->operand);
  operand.bindsLoosely = bindsLooserThanCast(node);
  operand.mayBeNull = !typed.type.isPrimitive() && !typed.constant && !inner.is<syntax::New>() &&
                      !inner.is<syntax::NewArray>();
  if (typed.constant) operand.value = valueOf(*typed.constant);
  if (typed.type.isNull()) operand.value = NullValue{};
  operand.isFixed = operand.value.has_value();
  const auto* name = inner.as<syntax::Name>();
  if (name != nullptr && !typed.constant) operand.variable = Variable{std::string(name->name), typed.type};
  return operand;
}

}  // namespace

Question questionOf(const TypedFile& file, const TypedConditional& conditional) {
  const syntax::Conditional& node = *conditional.node;
  Question question;
  question.operands = {questionOperand(file, *node.second, conditional.operands.second),
                       questionOperand(file, *node.third, conditional.operands.third)};
  question.context = conditional.context;
  question.edition = file.edition();
  question.conditionCode = file.tree().textOf(*node.condition);

  return question;
}

}  // namespace jternary::semantics
