#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/conditional/derive.h"
#include "core/semantics/attribute/attributor.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"

namespace jternary::semantics {
namespace {

/// JLS 15.28.1 extends the conditional's rules to any number of results.
Type typeOfResults(const std::vector<Typed>& results) {
  const auto unboxesTo = [&](bool number) {
    return allOf(results, [&](const Typed& result) {
      const std::optional<Primitive> content = unboxed(result.type);
      return content && isNumeric(*content) == number;
    });
  };
  const bool isPrimitive = unboxesTo(true) || unboxesTo(false);
  std::optional<Type> type;
  // Constants come last, since they take the type of the others if they fit it.
  for (const bool takesConstants : {false, true}) {
    for (const Typed& value : results) {
      if (value.mayBeConstant && !(type && type == value.type)) return {};
      if ((value.constant && value.type.is(Primitive::Int)) != takesConstants) continue;
      const Operand next = isPrimitive ? Operand{value} : Operand{{boxed(value.type)}};
      type = type ? deriveConditional({{*type}}, next, std::nullopt, Edition::Java8).type : next.type;
    }
  }
  return type.value_or(Type());
}

}  // namespace

void Attributor::switchBody(const Node& selector, syntax::List<syntax::Case> cases, const Scope& scope) {
  const Type selected = skipTypeVariables(alone(selector, scope).type);
  Scope& shared = declarations_.newScope(scope);
  for (const syntax::Case* item : cases) {
    Scope& own = declarations_.newScope(shared);
    for (const Node* label : item->labels) caseLabel(*label, selected, own);
    if (item->guard != nullptr) {
      require(*item->guard, Primitive::Boolean, own);
      addBindings(*item->guard, true, own);
    }
    statements(item->statements, own);
    // A local reaches the later groups (JLS 6.3), and a pattern variable does not.
    for (const Node* declared : item->statements) {
      const auto* variable = declared->as<syntax::Variable>();
      if (variable != nullptr)
        shared.variables.insert_or_assign(variable->name, recorder_.info(*variable).variable);
    }
  }
}

void Attributor::caseLabel(const Node& label, const Type& selector, Scope& scope) {
  if (!label.isExpression()) return pattern(label, selector, scope);
  const auto* name = label.as<syntax::Name>();
  if (name != nullptr && selector.isClass() && selector.classInfo().kind == ClassKind::Enum) {
    const std::optional<FoundField> constant = members_.field(selector, name->name, scope);
    if (constant) recorder_.info(label).type = variableUse(label, *constant, true).type;
  } else if (name == nullptr || !selector.isUnknown()) {
    // javac gives a label its selector's type as a target, but the JLS does not.
    Pending pending = prepare(label, scope);
    complete(pending, Target{});
  }
}

Pending Attributor::prepareSwitch(const syntax::SwitchExpression& node, const Scope& scope) {
  PendingSwitch pending;
  std::vector<Pending>* outerResults = std::exchange(exits_.switchResults, &pending.results);
  switchBody(*node.selector, node.cases, scope);
  exits_.switchResults = outerResults;
  std::vector<Typed> values;
  for (const Pending& result : pending.results) {
    if (const auto* value = result.as<Typed>()) values.push_back(*value);
  }
  if (values.size() == pending.results.size()) pending.ownType = typeOfResults(values);
  return {std::move(pending)};
}

Typed Attributor::completeSwitch(PendingSwitch& pending, const MaybeTarget& target) {
  if (target) {
    for (Pending& result : pending.results) assign(result, *target);
    return target->type;
  }
  std::vector<Typed> values;
  values.reserve(pending.results.size());
  for (Pending& result : pending.results) values.push_back(complete(result, std::nullopt));
  const Type type = typeOfResults(values);
  for (const Pending& result : pending.results) noteConversion(*result.node, type, ContextKind::Cast);
  return capture(type);
}

}  // namespace jternary::semantics
