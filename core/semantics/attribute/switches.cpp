#include <utility>

#include "core/base/lists.h"
#include "core/semantics/attribute/attributor.h"
#include "core/semantics/attribute/switch_type.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// JLS 14.11.1 leaves these types out, though a pattern may match their wrappers.
bool needsPreview(const Type& selector, syntax::List<syntax::Case> cases) {
  const std::optional<Primitive> content = unboxed(selector);
  if (!content || isSubtype(*content, Primitive::Int)) return false;
  return selector.isPrimitive() || anyOf(cases, [](const syntax::Case* item) {
           return anyOf(item->labels, [](const syntax::Node* label) {
             const auto* literal = label->as<syntax::Literal>();
             return label->isExpression() && (literal == nullptr || !literal->isNull);
           });
         });
}

/// As much of a result's type as is needed to tell whether the switch is numeric or boolean.
Typed valueWithoutTarget(const Pending& result) {
  if (const auto* value = result.as<Typed>()) return *value;
  if (const auto* inner = result.as<PendingSwitch>()) return inner->ownType;
  const auto* call = result.as<PendingCall>();
  const bool isObject =
      call != nullptr ? !call->chosen->signature.returnType.isTypeVariable() : result.isFunction();
  return isObject ? objectType() : Type();
}

Type ownTypeOf(const std::vector<Pending>& results) {
  std::vector<Typed> values;
  values.reserve(results.size());
  for (const Pending& result : results) values.push_back(valueWithoutTarget(result));
  const Type type = typeOfSwitch(values);
  const auto isObject = [](const Typed& value) { return value.type.isClass() && !unboxed(value.type); };
  return type.isUnknown() && anyOf(values, isObject) ? objectType() : type;
}

}  // namespace

void Attributor::switchBody(const Node& selector, syntax::List<syntax::Case> cases, const Scope& scope) {
  const Type selected = alone(selector, scope).type;
  if (needsPreview(selected, cases)) recorder_.error(selector, cause::PreviewFeature::PrimitiveSwitch);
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

void Attributor::caseLabel(const Node& label, const Type& selected, Scope& scope) {
  if (!label.isExpression()) return pattern(label, selected, scope);
  const Type selector = skipTypeVariables(selected);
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
  pending.ownType = ownTypeOf(pending.results);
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
  const Type type = typeOfSwitch(values);
  for (const Pending& result : pending.results) noteConversion(*result.node, type, ContextKind::Cast);
  return capture(type);
}

}  // namespace jternary::semantics
