// Switch statements and expressions (JLS 14.11.3, 15.28.2).
#include "core/base/lists.h"
#include "core/run/jvm_messages.h"
#include "core/run/machine.h"
#include "core/types/boxing.h"

namespace jternary::run {
namespace {

namespace switch_step {
constexpr std::uint32_t kChoose = 1;
constexpr std::uint32_t kMatched = 2;
constexpr std::uint32_t kGuarded = 3;
/// Later steps count the statements of the case.
constexpr std::uint32_t kRun = 4;
}  // namespace switch_step

bool isNullLiteral(const Node* node) {
  return node->is<syntax::Literal>() && node->to<syntax::Literal>().isNull;
}

template <typename Pattern>
bool hasLabelOf(syntax::List<syntax::Case> cases) {
  return anyOf(cases, [](const syntax::Case* item) {
    return anyOf(item->labels, [](const Node* label) { return label->is<Pattern>(); });
  });
}

}  // namespace

bool Machine::matchesLabel(const Datum& selector, const Node& label) {
  ++steps_;
  if (selector.isNull() || isNullLiteral(&label)) return selector.isNull() && isNullLiteral(&label);
  if (!label.isExpression()) return matches(selector, label);
  const Object* object = selector.object();
  if (const std::optional<Constant>& constant = info(label).constant) {
    const auto* number = std::get_if<PrimitiveValue>(&*constant);
    if (number == nullptr) return object != nullptr && object->text == std::get<std::u16string>(*constant);
    const bool isBox = object != nullptr && object->runtimeClass->isWrapper;
    return number->asLong() == (isBox ? object->slots[0] : selector).primitive().asLong();
  }
  const VariableSymbol* constant = info(label).variable;
  if (constant == nullptr || constant->kind != semantics::VariableKind::EnumConstant) {
    refuse(label);
    return false;
  }
  const RuntimeClass& owner = classes_.classOf(*constant->owner->info, *code_);
  return constant->owner == owner.symbol && owner.statics[owner.positionOf(*constant)].object() == object;
}

void Machine::raiseForNullSelector(const Node& selector, syntax::List<syntax::Case> cases) {
  const Type& type = info(selector).type;
  if (hasLabelOf<syntax::Variable>(cases) || hasLabelOf<syntax::RecordPattern>(cases)) {
    raise("NullPointerException", std::nullopt);
  } else if (const std::optional<Primitive> content = unboxed(type)) {
    raiseNullPointer(cannotUnbox(*content), &selector);
  } else if (type.isClass() && type.classInfo().kind == ClassKind::Enum) {
    raiseNullPointer(cannotInvoke(classes_.libraryMethod("java.lang.Enum", "ordinal"), type), &selector);
  } else {
    raiseWithUnknownMessage("NullPointerException");
  }
}

void Machine::enterCase(Task& task, const syntax::Case& chosen) {
  task.step = chosen.guard == nullptr ? switch_step::kRun : switch_step::kGuarded;
  if (chosen.guard != nullptr) evaluate(*chosen.guard);
}

/// Finds the first case that applies, from `task.index` and `task.label` on.
void Machine::chooseCase(Task& task, const Node& selector, syntax::List<syntax::Case> cases) {
  const Datum value = operand(task, 0);
  for (; task.index < cases.size(); ++task.index, task.label = 0) {
    const syntax::Case& candidate = *cases[task.index];
    while (task.label < candidate.labels.size()) {
      const Node& label = *candidate.labels[task.label++];
      if (label.is<syntax::RecordPattern>()) {
        task.step = switch_step::kMatched;
        push(value);
        return match(label);
      }
      if (matchesLabel(value, label)) return enterCase(task, candidate);
    }
  }
  if (value.isNull()) return raiseForNullSelector(selector, cases);
  task.step = switch_step::kRun;
  for (task.index = 0; task.index < cases.size() && !cases[task.index]->isDefault;) ++task.index;
  if (task.index < cases.size()) return;
  // Record patterns that cover their type still leave out a null component.
  if (hasLabelOf<syntax::RecordPattern>(cases)) return raise("MatchException", std::nullopt);
  if (hasLabelOf<syntax::Variable>(cases)) reject("the switch does not cover all values of its selector");
}

void Machine::stepSwitch(Task& task, const Node& selector, syntax::List<syntax::Case> cases) {
  using namespace switch_step;
  if (!evaluateAt(task, 0, &selector)) return;
  if (task.step == kChoose) {
    chooseCase(task, selector, cases);
  } else if (task.step == kMatched) {
    task.step = kChoose;
    if (pop().asBoolean()) enterCase(task, *cases[task.index]);
  } else if (task.step == kGuarded) {
    task.step = pop().asBoolean() ? kRun : kChoose;
    task.label = 0;
    if (task.step == kChoose) ++task.index;
  } else if (task.index >= cases.size()) {
    if (task.node->isExpression()) reject("the switch expression ends without a value");
    end();
  } else if (const syntax::Case& current = *cases[task.index]; task.step - kRun < current.statements.size()) {
    execute(*current.statements[task.step++ - kRun]);
  } else {
    task.step = kRun;
    task.index = current.isRule ? static_cast<std::uint32_t>(cases.size()) : task.index + 1;
  }
}

}  // namespace jternary::run
