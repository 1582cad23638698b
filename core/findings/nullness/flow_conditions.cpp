#include <utility>

#include "core/findings/library_methods.h"
#include "core/findings/nullness/flow.h"

namespace jternary::findings {
namespace {

/// What joins a boolean variable's path to that of a fact which holds if the variable has this value.
std::string_view implication(bool value) { return value ? "=true:" : "=false:"; }

/// `list` in `list.size()` and `array` in `array.length`.
const syntax::Node* measuredContainer(const syntax::Node& expression) {
  const syntax::Node& node = syntax::skipParentheses(expression);
  if (const auto* call = node.as<syntax::Call>()) return call->name == "size" ? call->target : nullptr;
  const auto* select = node.as<syntax::Select>();
  return select != nullptr && select->name == "length" ? select->target : nullptr;
}

std::string replacedEverywhere(std::string text, std::string_view old, std::string_view replacement) {
  for (std::size_t at = text.find(old); at != std::string::npos;
       at = text.find(old, at + replacement.size())) {
    text.replace(at, old.size(), replacement);
  }
  return text;
}

}  // namespace

Branches NullFlow::test(const syntax::Node& condition) {
  const syntax::Node& node = syntax::skipParentheses(condition);
  if (const auto* binary = node.as<syntax::Binary>()) return testBinary(*binary);
  if (const auto* unary = node.as<syntax::Unary>(); unary != nullptr && unary->op == UnaryOperator::Not) {
    Branches inner = test(*unary->operand);
    return {std::move(inner.whenFalse), std::move(inner.whenTrue)};
  }
  if (const auto* instanceOf = node.as<syntax::InstanceOf>()) {
    evaluate(*instanceOf->operand);
    bindPattern(*instanceOf->test, Nullness::NonNull);
    Branches branches{facts_, facts_};
    learnAbout(branches.whenTrue, *instanceOf->operand, Nullness::NonNull);
    return branches;
  }
  evaluate(condition);
  Branches branches{facts_, facts_};
  if (const auto* call = node.as<syntax::Call>()) addChecksOfCall(*call, branches);
  addRememberedChecks(paths_.of(node), branches);
  // `while (true)` ends only by a jump.
  if (node.is<syntax::Literal>() && node.parent->is<syntax::Loop>()) {
    branches.when(node.to<syntax::Literal>().text != "true") = Facts::unreachable();
  }
  return branches;
}

Branches NullFlow::testBinary(const syntax::Binary& node) {
  const bool isBoolean = file_.typeOf(node).is(Primitive::Boolean);
  if (isBoolean && (node.op == BinaryOperator::And || node.op == BinaryOperator::Or))
    return testBothSides(node);
  const bool isAnd = node.op == BinaryOperator::ConditionalAnd;
  if (isAnd || node.op == BinaryOperator::ConditionalOr) {
    Branches left = test(*node.left);
    facts_ = std::move(left.when(isAnd));
    Branches right = test(*node.right);
    right.when(!isAnd).merge(left.when(!isAnd));
    return right;
  }
  const std::vector<const syntax::Binary*> chain = syntax::additionChain(node);
  evaluate(*chain.front()->left);
  for (const syntax::Binary* link : chain) evaluate(*link->right);
  for (const syntax::Node* operand : {node.left, node.right}) {
    const syntax::Node* container = isBoolean ? measuredContainer(*operand) : nullptr;
    if (container != nullptr) facts_.learn(paths_.checkedElement(container), Nullness::NonNull);
    // Should an operand of unknown type be a wrapper, the operator has unboxed it.
    const bool takesReferences = node.op == BinaryOperator::Add || isEquality(node.op);
    const bool isBesideNumber = file_.typeOf(operand == node.left ? *node.right : *node.left).isPrimitive();
    if (file_.typeOf(*operand).isUnknown() && (!takesReferences || isBesideNumber))
      learnAbout(facts_, *operand, Nullness::NonNull);
  }
  Branches branches{facts_, facts_};
  if (node.op == BinaryOperator::Equal || node.op == BinaryOperator::NotEqual) {
    const bool isEqual = node.op == BinaryOperator::Equal;
    for (const auto& [checked, other] :
         {std::pair(node.left, node.right), std::pair(node.right, node.left)}) {
      if (file_.typeOf(*other).isNull()) addNullCheck(*checked, isEqual, branches);
      if (shapes_[other->id].self == Nullness::NonNull)
        learnAbout(branches.when(isEqual), *checked, Nullness::NonNull);
    }
  }
  return branches;
}

Branches NullFlow::testBothSides(const syntax::Binary& node) {
  const bool isAnd = node.op == BinaryOperator::And;
  Branches left = test(*node.left);
  const Facts between = left.merged();
  facts_ = between;
  const std::size_t writesBefore = writes_;
  Branches result = test(*node.right);
  result.when(!isAnd) = result.merged();
  if (writes_ != writesBefore) return result;
  for (const Fact& fact : left.when(isAnd).all()) {
    if (between.about(fact.path) != fact.nullness) result.when(isAnd).learn(fact.path, fact.nullness);
  }
  return result;
}

void NullFlow::addNullCheck(const syntax::Node& checked, bool isNullWhen, Branches& branches) {
  const bool canBeNull = mayBeNull(shapes_[checked.id].self);
  learnAbout(branches.when(isNullWhen), checked, canBeNull ? Nullness::Null : Nullness::Nothing);
  learnAbout(branches.when(!isNullWhen), checked, Nullness::NonNull);
  // What can be peeked at can be polled.
  const auto* call = syntax::skipParentheses(checked).as<syntax::Call>();
  if (call != nullptr && call->name.starts_with("peek")) {
    branches.when(!isNullWhen).learn(paths_.checkedElement(call->target), Nullness::NonNull);
  }
}

void NullFlow::addKey(Facts& facts, const syntax::Node* map, std::string_view key) {
  facts.learn(paths_.lookup(map, key),
              trusted(map != nullptr ? shapes_[map->id].contents : Nullness::Unseen));
}

void NullFlow::addChecksOfCall(const syntax::Call& call, Branches& branches) {
  const semantics::MethodSymbol* method = methodCalledBy(call, file_);
  const syntax::Node* argument = call.arguments.size() == 1 ? call.arguments.front() : nullptr;
  if (argument != nullptr && call.name == "containsKey") {
    return addKey(branches.whenTrue, call.target, paths_.of(*argument));
  }
  if (call.arguments.empty() && isAmong(call.name, {"isEmpty", "empty", "hasNext"})) {
    branches.when(call.name == "hasNext").learn(paths_.checkedElement(call.target), Nullness::NonNull);
  }
  // An optional whose class cannot be found.
  if (method == nullptr && call.arguments.empty() && isAmong(call.name, {"isPresent", "isEmpty"})) {
    branches.when(call.name == "isPresent")
        .learn(paths_.joined({paths_.ofReceiver(call.target), ".get()"}), Nullness::NonNull);
  }
  if (method != nullptr && isLibraryMethod(*method)) return addChecksOfLibrary(call, branches);
  if (const syntax::Node* result = soleResultOf(call, file_))
    return addChecksOfPredicate(call, *result, branches);

  // What another method checks is not known, so it has the benefit of the doubt.
  for (const syntax::Node* checked : call.arguments) {
    for (const bool value : {true, false}) learnAbout(branches.when(value), *checked, Nullness::NonNull);
  }
  if (call.arguments.empty() && call.name.starts_with("has")) {
    branches.whenTrue.learn(
        paths_.joined({paths_.ofReceiver(call.target), ".get", call.name.substr(3), "()"}),
        Nullness::NonNull);
  }
}

void NullFlow::addChecksOfLibrary(const syntax::Call& call, Branches& branches) {
  if (call.arguments.size() == 1 && isAmong(call.name, {"isNull", "nonNull"})) {
    addNullCheck(*call.arguments.front(), call.name == "isNull", branches);
  } else if (call.arguments.size() == 1 && isAmong(call.name, {"equals", "isInstance"})) {
    learnAbout(branches.whenTrue, *call.arguments.front(), Nullness::NonNull);
  } else if (call.arguments.size() == 2 && call.name == "equals") {
    for (const std::size_t index : {0U, 1U}) {
      const syntax::Node& other = *call.arguments[1 - index];
      if (file_.typeOf(other).isNull()) addNullCheck(*call.arguments[index], true, branches);
      if (shapes_[other.id].self != Nullness::NonNull) continue;
      learnAbout(branches.whenTrue, *call.arguments[index], Nullness::NonNull);
    }
  }
  const auto* inner = call.target != nullptr ? call.target->as<syntax::Call>() : nullptr;
  if (inner == nullptr) return;
  if (inner->name == "ofNullable" && inner->arguments.size() == 1 &&
      isAmong(call.name, {"isPresent", "isEmpty"})) {
    addNullCheck(*inner->arguments.front(), call.name == "isEmpty", branches);
  } else if (inner->name == "keySet" && call.name == "contains" && call.arguments.size() == 1) {
    addKey(branches.whenTrue, inner->target, paths_.of(*call.arguments.front()));
  }
}

void NullFlow::addChecksOfPredicate(const syntax::Call& call, const syntax::Node& result,
                                    Branches& branches) {
  constexpr int kDeepestPredicate = 2;
  const syntax::List<syntax::Variable> parameters = methodCalledBy(call, file_)->declaration->parameters;
  if (predicateDepth_ == kDeepestPredicate || parameters.size() != call.arguments.size()) return;
  const Facts outside = std::exchange(facts_, Facts());
  std::vector<Facts> outsideTries = std::exchange(atThrow_, {});
  ++predicateDepth_;
  Branches inside = test(result);
  --predicateDepth_;
  atThrow_ = std::move(outsideTries);
  facts_ = outside;

  const std::string_view receiver = paths_.ofReceiver(call.target);
  const bool isOnOther = receiver != paths_.ofReceiver(nullptr) && !methodCalledBy(call, file_)->isStatic();
  for (const bool value : {true, false}) {
    for (const Fact& fact : inside.when(value).all()) {
      std::string path(fact.path);
      for (std::size_t index = 0; index < parameters.size(); ++index) {
        const semantics::VariableSymbol* parameter = file_.info(*parameters[index]).variable;
        if (parameter != nullptr)
          path = replacedEverywhere(path, paths_.of(*parameter), paths_.of(*call.arguments[index]));
      }
      const bool isOfField = isOnOther && fact.path.starts_with('<');
      branches.when(value).learn(isOfField ? paths_.joined({receiver, ".", path}) : paths_.joined({path}),
                                 fact.nullness);
    }
  }
}

void NullFlow::rememberCondition(std::string_view path, const syntax::Node& condition) {
  Branches branches = test(condition);
  facts_ = branches.merged();
  write(path, Nullness::Nothing);
  const Facts either = facts_;
  for (const bool value : {true, false}) {
    for (const Fact& fact : branches.when(value).all()) {
      if (either.about(fact.path) == fact.nullness || fact.path.find(path) != std::string_view::npos)
        continue;
      facts_.learn(paths_.joined({path, implication(value), fact.path}), fact.nullness);
    }
  }
}

void NullFlow::addRememberedChecks(std::string_view path, Branches& branches) {
  if (path.empty()) return;
  for (const bool value : {true, false}) {
    const std::string_view prefix = paths_.joined({path, implication(value)});
    for (const Fact& fact : facts_.all()) {
      if (fact.path.starts_with(prefix))
        branches.when(value).learn(fact.path.substr(prefix.size()), fact.nullness);
    }
  }
}

}  // namespace jternary::findings
