#include "core/semantics/attribute/attributor.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/values/literals.h"

namespace jternary::semantics {
namespace {

/// Each use of a constant holds its text, so after this many characters only short ones are kept.
constexpr std::size_t kMostConstantCharacters = std::size_t{16} << 20U;
constexpr std::size_t kShortConstant = 64;
/// `var b = Map.of(a, a)` doubles a type in each line. One with more parts than this is unknown.
constexpr int kMostTypeParts = 300;

bool hasFewParts(const Type& type, int& budget) {
  if (--budget < 0) return false;
  if (type.is(TypeKind::Captured)) return hasFewParts(type.capturedWildcard(), budget);
  for (const Type& part : type.parts()) {
    if (!hasFewParts(part, budget)) return false;
  }
  return true;
}

}  // namespace

Pending Attributor::prepare(const Node& node, const Scope& scope) {
  ++depth_;
  Pending pending = prepareInner(syntax::skipParentheses(node), scope);
  --depth_;
  pending.node = &node;
  if (auto* value = pending.as<Typed>()) {
    if (applyAssumption(pending.inner(), *value)) pending.operandForm = OperandForm::Plain;
    record(node, *value);
  }
  return pending;
}

Pending Attributor::prepareInner(const Node& node, const Scope& scope) {
  using syntax::Kind;
  switch (node.kind) {
    case Kind::Conditional: return prepareConditional(node.to<syntax::Conditional>(), scope);
    case Kind::SwitchExpression: return prepareSwitch(node.to<syntax::SwitchExpression>(), scope);
    case Kind::Call: return prepareCall(node.to<syntax::Call>(), scope);
    case Kind::New: return prepareNew(node.to<syntax::New>(), scope);
    case Kind::ConstructorCall: return prepareConstructorCall(node.to<syntax::ConstructorCall>(), scope);
    case Kind::Lambda: return prepareLambda(node.to<syntax::Lambda>(), scope);
    case Kind::MethodReference: return prepareReference(node.to<syntax::MethodReference>(), scope);
    default: return {standalone(node, scope)};
  }
}

Typed Attributor::complete(Pending& pending, const MaybeTarget& target) {
  const Node& node = pending.inner();
  if (const auto* value = pending.as<Typed>()) {
    if (target && node.is<syntax::Conditional>()) offerTarget(node.to<syntax::Conditional>(), *target);
    return *value;
  }
  Typed value;
  if (auto* conditional = pending.as<PendingConditional>()) {
    value = completeConditional(node.to<syntax::Conditional>(), *conditional, target);
  } else if (auto* choice = pending.as<PendingSwitch>()) {
    value = completeSwitch(*choice, target);
  } else if (auto* call = pending.as<PendingCall>()) {
    value = completeCall(node, *call, target);
  } else {
    value = pending.as<PendingLambda>() != nullptr ? completeLambda(pending, target)
                                                   : completeReference(pending, target);
  }
  record(*pending.node, value);
  return value;
}

Typed Attributor::alone(const Node& node, const Scope& scope) {
  Pending pending = prepare(node, scope);
  return complete(pending, std::nullopt);
}

bool Attributor::applyAssumption(const Node& node, Typed& typed) {
  if (!typed.type.isUnknown()) return false;
  Type assumed = recorder_.assumedType(node);
  if (assumed.isUnknown()) return false;
  typed = std::move(assumed);
  return true;
}

void Attributor::record(const Node& node, Typed& typed) {
  if (int budget = kMostTypeParts; !hasFewParts(typed.type, budget)) typed.type = {};
  if (typed.type.is(TypeKind::Captured) && mentionsUnknown(upperBound(typed.type))) typed.type = {};
  for (const Node* level = &node;; level = level->to<syntax::Parenthesized>().inner) {
    const auto* text = typed.constant ? std::get_if<std::u16string>(&*typed.constant) : nullptr;
    if (text != nullptr && text->size() > kShortConstant) {
      constantCharacters_ += text->size();
      if (constantCharacters_ > kMostConstantCharacters && !level->is<syntax::Literal>()) {
        typed.constant.reset();
        typed.mayBeConstant = true;
      }
    }
    NodeInfo& info = recorder_.info(*level);
    info.type = typed.type;
    info.constant = typed.constant;
    if (!level->is<syntax::Parenthesized>()) return;
  }
}

Typed Attributor::standalone(const Node& node, const Scope& scope) {
  using syntax::Kind;
  switch (node.kind) {
    case Kind::Literal: return literal(node.to<syntax::Literal>());
    case Kind::Name:
    case Kind::Select: return variable(node, scope);
    case Kind::This: return self(node, node.to<syntax::This>().qualifier, scope);
    case Kind::Super: return self(node, node.to<syntax::Super>().qualifier, scope);
    case Kind::Unary: return unary(node.to<syntax::Unary>(), scope);
    case Kind::Increment: return increment(node.to<syntax::Increment>(), scope);
    case Kind::Binary: return binary(node.to<syntax::Binary>(), scope);
    case Kind::Assignment: return assignment(node.to<syntax::Assignment>(), scope);
    case Kind::Cast: return cast(node.to<syntax::Cast>(), scope);
    case Kind::InstanceOf: return instanceOf(node.to<syntax::InstanceOf>(), scope);
    case Kind::ArrayAccess: return arrayAccess(node.to<syntax::ArrayAccess>(), scope);
    case Kind::NewArray: return newArray(node.to<syntax::NewArray>(), scope);
    case Kind::ArrayInitializer: return arrayInitializer(node.to<syntax::ArrayInitializer>(), {}, scope);
    case Kind::ClassLiteral: return classLiteral(node.to<syntax::ClassLiteral>(), scope);
    case Kind::Erroneous:
      statements(node.to<syntax::Erroneous>().pieces, declarations_.newScope(scope));
      return {};
    default: return {};
  }
}

Typed Attributor::literal(const syntax::Literal& node) {
  if (node.isNull) return Type::nullType();
  const auto* sign = node.parent->as<syntax::Unary>();
  Result<Constant> constant = readLiteral(node.text, sign != nullptr && sign->op == UnaryOperator::Minus);
  if (constant) return {typeOf(*constant), std::move(*constant)};
  recorder_.error(node, cause::BadLiteral{constant.error()});
  return {};
}

Typed Attributor::arrayAccess(const syntax::ArrayAccess& node, const Scope& scope) {
  const Type array = skipTypeVariables(objectNeeded(*node.array, cause::Needed::Array, scope));
  require(*node.index, Primitive::Int, scope);
  if (!array.isArray()) return {};
  return isAssignedTo(node) ? array.component() : capture(array.component());
}

Typed Attributor::newArray(const syntax::NewArray& node, const Scope& scope) {
  const Type type = resolveType(*node.type, scope);
  for (const Node* length : node.lengths) require(*length, Primitive::Int, scope);
  if (node.initializer != nullptr) arrayInitializer(*node.initializer, type, scope);
  return type;
}

Typed Attributor::arrayInitializer(const syntax::ArrayInitializer& node, const Type& type,
                                   const Scope& scope) {
  for (const Node* element : node.elements)
    assign(*element, type.isArray() ? type.component() : Type(), scope);
  return recorder_.info(node).type = type.isArray() ? type : Type();
}

/// JLS 15.8.2.
Typed Attributor::classLiteral(const syntax::ClassLiteral& node, const Scope& scope) {
  const Type type = resolveType(*node.type, scope);
  return libraryType("java.lang.Class",
                     {type.is(TypeKind::Void) ? libraryType("java.lang.Void") : boxed(erasure(type))});
}

bool isAssignedTo(const syntax::Node& expression) {
  const auto* assignment = syntax::parentOutsideParentheses(expression)->as<syntax::Assignment>();
  return assignment != nullptr && &syntax::skipParentheses(*assignment->target) == &expression;
}

}  // namespace jternary::semantics
