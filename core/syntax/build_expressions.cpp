#include <algorithm>

#include "core/syntax/builder.h"

namespace jternary::syntax {
namespace {

bool isAnnotation(Concrete concrete) {
  return concrete.is(Symbol::Annotation) || concrete.is(Symbol::MarkerAnnotation);
}

/// Where a prefix operator or a cast holds its operand. Null for other nodes.
const Node** prefixedOperand(const Node& node) {
  if (const auto* unary = node.as<Unary>()) return &editable(*unary).operand;
  if (const auto* cast = node.as<Cast>()) return &editable(*cast).operand;
  return nullptr;
}

}  // namespace

const Node* Builder::expression(Concrete concrete) {
  const Level level(*this, concrete);
  switch (concrete.symbol) {
    case Symbol::Identifier: return name(concrete);
    case Symbol::DecimalIntegerLiteral:
    case Symbol::True:
    case Symbol::False:
    case Symbol::NullLiteral: return literal(concrete);
    case Symbol::This: return &make<This>(concrete);
    case Symbol::Super: return &make<Super>(concrete);
    case Symbol::ParenthesizedExpression: return parenthesized(concrete);
    case Symbol::FieldAccess: return fieldAccess(concrete);
    case Symbol::UnaryExpression: return unary(concrete);
    case Symbol::UpdateExpression: return increment(concrete);
    case Symbol::BinaryExpression: return binary(concrete);
    case Symbol::AssignmentExpression: return assignment(concrete);
    case Symbol::TernaryExpression: return conditional(concrete);
    case Symbol::CastExpression: return cast(concrete);
    case Symbol::InstanceofExpression: return instanceOf(concrete);
    case Symbol::ArrayAccess: return arrayAccess(concrete);
    case Symbol::MethodInvocation: return call(concrete);
    case Symbol::ObjectCreationExpression: return creation(concrete);
    case Symbol::ArrayCreationExpression: return arrayCreation(concrete);
    case Symbol::ArrayInitializer: return arrayInitializer(concrete);
    case Symbol::LambdaExpression: return lambda(concrete);
    case Symbol::MethodReference: return methodReference(concrete);
    case Symbol::ClassLiteral: return classLiteral(concrete);
    case Symbol::SwitchExpression: return switchExpression(concrete);
    case Symbol::TypeIdentifier:
    case Symbol::ScopedTypeIdentifier:
    case Symbol::GenericType:
    case Symbol::ArrayType: return type(concrete);
    default: return erroneous(concrete);
  }
}

const Node* Builder::withoutParentheses(Concrete concrete) { return expression(parts(concrete)[0]); }

const Node* Builder::name(Concrete concrete) {
  const Range range = rangeOf(concrete);
  if (range.begin == range.end) return erroneous(concrete);
  auto& result = arena_.make<Name>(range);
  result.name = wordOf(concrete);
  return &result;
}

const Node* Builder::literal(Concrete concrete) {
  auto& result = make<Literal>(concrete);
  result.isNull = concrete.is(Symbol::NullLiteral);
  result.text = concrete.is(Symbol::DecimalIntegerLiteral)
                    ? arena_.text().substr(result.range.begin, result.range.end - result.range.begin)
                    : wordOf(concrete);
  return result.text.empty() ? erroneous(concrete) : &result;
}

const Node* Builder::parenthesized(Concrete concrete) {
  const Range opener = input_.tokenAtByte(ts_node_start_byte(concrete.node)).range;
  if (opener.begin == opener.end) return withoutParentheses(concrete);
  auto& result = make<Parenthesized>(concrete);
  result.inner = withoutParentheses(concrete);
  return &result;
}

/// What stands before the last dot: nothing, `a`, `super` or `A.super`.
const Node* Builder::target(const Children& parts, std::size_t count) {
  if (count == 0) return nullptr;
  const Node* first = expression(parts[0]);
  if (count == 1) return first;
  auto& result = arena_.make<Super>({first->range.begin, std::max(first->range.end, rangeOf(parts[1]).end)});
  result.qualifier = first;
  return &result;
}

const Node* Builder::fieldAccess(Concrete concrete) {
  const Children all = parts(concrete);
  if (all.size() < 2) return erroneous(concrete);
  if (wordOf(all.last()) == kAssignedParentheses) return expression(all[0]);
  if (all.last().is(Symbol::This)) {
    auto& result = make<This>(concrete);
    result.qualifier = expression(all[0]);
    return &result;
  }
  auto& result = make<Select>(concrete);
  result.target = target(all, all.size() - 1);
  result.name = wordOf(all.last());
  return &result;
}

const Node* Builder::unary(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<Unary>(concrete);
  result.op = unaryOperatorSpelled(wordOf(all[0])).value_or(UnaryOperator::Plus);
  result.operand = expression(all[1]);
  return &result;
}

const Node* Builder::increment(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<Increment>(concrete);
  result.isPostfix = all[1].is(Symbol::Anonymous);
  result.isDecrement = wordOf(all[result.isPostfix ? 1 : 0]) == "-";
  result.operand = expression(all[result.isPostfix ? 0 : 1]);
  // The grammar reads `-i++` as `(-i)++`, and `(int) i++` likewise, so the increment moves down.
  const Node* outermost = result.operand;
  if (!result.isPostfix || prefixedOperand(*outermost) == nullptr) return &result;
  const Node** slot = nullptr;
  for (const Node* prefix = outermost; prefixedOperand(*prefix) != nullptr; prefix = *slot) {
    editable(*prefix).range.end = result.range.end;
    slot = prefixedOperand(*prefix);
  }
  result.operand = *slot;
  result.range.begin = result.operand->range.begin;
  *slot = &result;
  return outermost;
}

const Node* Builder::binary(Concrete concrete) {
  Binary* whole = nullptr;
  Binary* current = nullptr;
  Children all = children(concrete);
  while (true) {
    auto& link = make<Binary>(concrete);
    link.op = binaryOperatorSpelled(spellingOf(all[1])).value_or(BinaryOperator::Add);
    link.right = expression(all[2]);
    if (current == nullptr) {
      whole = &link;
    } else {
      current->left = &link;
    }
    current = &link;
    concrete = all[0];
    if (link.op != BinaryOperator::Add || !concrete.is(Symbol::BinaryExpression)) break;
    if (wordOf(rawChildren(concrete)[1]) != "+") break;
    all = children(concrete);
  }
  current->left = expression(concrete);
  return whole;
}

const Node* Builder::assignment(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<Assignment>(concrete);
  const std::string spelled = spellingOf(all[1]);
  if (spelled.size() > 1) result.op = binaryOperatorSpelled(spelled.substr(0, spelled.size() - 1));
  result.target = expression(all[0]);
  result.value = expression(all[2]);
  return &result;
}

const Node* Builder::conditional(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<Conditional>(concrete);
  result.questionMark = rangeOf(all[1]);
  result.condition = expression(all[0]);
  result.second = expression(all[2]);
  result.third = expression(all[4]);
  return &result;
}

const Node* Builder::cast(Concrete concrete) {
  const Children all = parts(concrete);
  if (all.size() < 2) return erroneous(concrete);
  auto& result = make<Cast>(concrete);
  result.type = compoundType({all.begin(), all.end() - 1}, false);
  result.operand = expression(all.last());
  return &result;
}

const Node* Builder::instanceOf(Concrete concrete) {
  const Children all = parts(concrete);
  auto& result = make<InstanceOf>(concrete);
  result.operand = expression(all[0]);
  if (all.size() > 2) {
    result.test = &variable({rangeOf(all[1]).begin, result.range.end}, {}, all[1], all[2], {});
  } else {
    result.test = all[1].is(Symbol::RecordPattern) ? pattern(all[1]) : type(all[1]);
  }
  return &result;
}

const Node* Builder::pattern(Concrete concrete) {
  const Level level(*this, concrete, kCostlyLevel);
  const Children all = parts(concrete);
  if (concrete.is(Symbol::Pattern)) return pattern(all[0]);
  if (!concrete.is(Symbol::RecordPattern)) {
    return &variable(rangeOf(concrete), {}, all.size() > 1 ? all[0] : Concrete{}, all.last(), {});
  }
  auto& result = make<RecordPattern>(concrete);
  result.type = type(all[0]);
  Nodes components;
  for (const Concrete& component : parts(all[1])) components.push_back(pattern(component));
  result.components = arena_.list(components);
  return &result;
}

const Node* Builder::arrayAccess(Concrete concrete) {
  const Children all = parts(concrete);
  auto& result = make<ArrayAccess>(concrete);
  result.array = expression(all[0]);
  result.index = expression(all[1]);
  return &result;
}

List<> Builder::arguments(Concrete list) {
  const Level level(*this, list, kCostlyLevel - 1);
  Nodes nodes;
  for (const Concrete& item : parts(list)) nodes.push_back(expression(item));
  return arena_.list(nodes);
}

const Node* Builder::call(Concrete concrete) {
  const Children all = parts(concrete);
  if (all.size() < 2) return erroneous(concrete);
  const Concrete callee = all[all.size() - 2];
  const Node* before = target(all, std::min(all.indexOf(Symbol::TypeArguments), all.size() - 2));
  if (wordOf(callee) == kThisCall || wordOf(callee) == kSuperCall) {
    auto& result = make<ConstructorCall>(concrete);
    result.outer = before;
    result.isSuper = wordOf(callee) == kSuperCall;
    result.arguments = arguments(all.last());
    return &result;
  }
  auto& result = make<Call>(concrete);
  result.target = before;
  result.typeArguments = types(all.find(Symbol::TypeArguments));
  result.name = wordOf(callee);
  result.nameRange = rangeOf(callee);
  result.arguments = arguments(all.last());
  return &result;
}

const Node* Builder::creation(Concrete concrete) {
  const Children all = children(concrete);
  const std::size_t list = all.indexOf(Symbol::ArgumentList);
  auto& result = make<New>(concrete);
  if (!all[0].is(Symbol::Anonymous)) result.outer = expression(all[0]);
  result.type = type(all[list - 1]);
  result.arguments = arguments(all[list]);
  if (all.last().is(Symbol::ClassBody)) result.body = anonymousClass(all.last());
  return &result;
}

const Node* Builder::arrayCreation(Concrete concrete) {
  const Children all = parts(concrete);
  const Level level(*this, concrete, static_cast<int>(all.size()) * kCostlyLevel);
  auto& result = make<NewArray>(concrete);
  const auto element = std::find_if_not(all.begin(), all.end(), isAnnotation);
  result.type = type(element == all.end() ? Concrete{} : *element);
  Nodes lengths;
  for (const Concrete& part : all) {
    if (part.is(Symbol::DimensionsExpr)) {
      result.type = arrayOf(result.type, {});
      lengths.push_back(expression(parts(part).last()));
    }
    result.type = withDimensions(result.type, part);
    if (part.is(Symbol::ArrayInitializer)) result.initializer = arrayInitializer(part);
  }
  result.lengths = arena_.list(lengths);
  return &result;
}

const ArrayInitializer* Builder::arrayInitializer(Concrete concrete) {
  auto& result = make<ArrayInitializer>(concrete);
  result.elements = arguments(concrete);
  return &result;
}

const Node* Builder::lambda(Concrete concrete) {
  const Level level(*this, concrete, kCostlyLevel - 1);
  const Children all = parts(concrete);
  auto& result = make<Lambda>(concrete);
  if (all[0].is(Symbol::FormalParameters)) {
    result.parameters = parameters(all[0]);
  } else {
    std::vector<const Variable*> untyped;
    for (const Concrete& item : all[0].is(Symbol::InferredParameters) ? parts(all[0]) : Children({all[0]})) {
      untyped.push_back(&variable(rangeOf(item), {}, {}, item, {}));
    }
    result.parameters = arena_.list(untyped);
  }
  result.body = all[1].is(Symbol::Block) ? block(all[1]) : expression(all[1]);
  return &result;
}

const Node* Builder::methodReference(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<MethodReference>(concrete);
  result.target = expression(all[0]);
  result.typeArguments = types(all.find(Symbol::TypeArguments));
  result.name = wordOf(all.last());
  return &result;
}

const Node* Builder::classLiteral(Concrete concrete) {
  auto& result = make<ClassLiteral>(concrete);
  result.type = type(parts(concrete)[0]);
  return &result;
}

}  // namespace jternary::syntax
