// Pattern matching (JLS 14.30.2).
#include "core/base/text.h"
#include "core/run/machine.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::run {
namespace {

namespace match_step {
constexpr std::uint32_t kStart = 0;
constexpr std::uint32_t kInAccessor = 1;
constexpr std::uint32_t kInComponent = 2;
}  // namespace match_step

bool isRecordPattern(const Node* label) { return label->is<syntax::RecordPattern>(); }

/// Whether calling it once more could be noticed.
bool mayHaveEffect(const syntax::Method& accessor, const semantics::TypedFile& file) {
  bool hasEffect = false;
  syntax::walk(*accessor.body, [&](const Node& node) {
    const semantics::Invocation* call = file.info(node).invocation;
    const bool isPlainCall = call != nullptr && call->method->origin != semantics::MethodOrigin::Source &&
                             !node.parent->is<syntax::ExpressionStatement>();
    hasEffect = hasEffect || node.is<syntax::Assignment>() || node.is<syntax::Increment>() ||
                (call != nullptr && !isPlainCall);
    return !hasEffect;
  });
  return hasEffect;
}

/// javac shares the calls of accessors among such cases, in a way that the JLS leaves open.
bool isOneOfSeveralCases(const Node& pattern) {
  const Node* owner = &pattern;
  while (owner->is<syntax::RecordPattern>()) owner = owner->parent;
  if (!owner->is<syntax::Case>()) return false;
  int patterns = 0;
  syntax::forEachChild(*owner->parent, [&](const Node& child) {
    const auto* item = child.as<syntax::Case>();
    if (item == nullptr) return;
    for (const Node* label : item->labels) patterns += isRecordPattern(label) ? 1 : 0;
  });
  return patterns > 1;
}

const MethodSymbol* accessorOf(const RuntimeClass& record, std::size_t index) {
  if (record.isLibrary || record.symbol == nullptr) return nullptr;
  const syntax::List<syntax::Variable> components = record.symbol->declaration->components;
  if (index >= components.size()) return nullptr;
  for (const MethodSymbol& method : record.symbol->methodsNamed(components[index]->name)) {
    if (method.parameters.empty()) return &method;
  }
  return nullptr;
}

}  // namespace

bool Machine::matches(const Datum& value, const Node& test) {
  const auto* pattern = test.as<syntax::Variable>();
  const Node* type = pattern == nullptr ? &test : pattern->type;
  // Only as a component does a pattern match a null or a primitive, and only if it is unconditional.
  const Type& component = info(test).convertedType;
  const bool isUnconditional =
      type == nullptr || (test.parent->is<syntax::RecordPattern>() && !component.isUnknown() &&
                          isSubtype(erasure(component), erasure(info(*type).type)));
  if (!isUnconditional) {
    const RuntimeClass* target = classOf(*type);
    if (target == nullptr) return false;
    if (value.isNull() && test.parent->is<syntax::RecordPattern>() && component.isUnknown()) refuse(test);
    if (value.object() == nullptr || !isInstanceOf(*value.object()->runtimeClass, *target)) return false;
  }
  if (pattern != nullptr) assignLocal(*pattern, value);
  return true;
}

void Machine::match(const Node& test) {
  if (test.is<syntax::RecordPattern>()) {
    begin(Action::Match, &test, 1);
    return;
  }
  const Datum value = pop();
  push(PrimitiveValue::ofBoolean(matches(value, test)));
}

void Machine::stepInstanceOf(Task& task, const syntax::InstanceOf& test) {
  if (!evaluateAt(task, 0, test.operand)) return;
  if (task.step++ == 1) {
    match(*test.test);
  } else {
    finish(pop());
  }
}

/// Its operand is the value to match.
void Machine::stepMatch(Task& task) {
  using namespace match_step;
  const auto& pattern = task.node->to<syntax::RecordPattern>();
  if (task.step == kInAccessor) {
    task.step = kInComponent;
    match(*pattern.components[task.index++]);
    return;
  }
  const RuntimeClass* record = classOf(*pattern.type);
  if (record == nullptr) return;
  const Object* object = operand(task, 0).object();
  const bool holds =
      task.step == kStart ? object != nullptr && object->runtimeClass == record : pop().asBoolean();
  if (!holds || task.index == pattern.components.size()) {
    endWith(PrimitiveValue::ofBoolean(holds));
    return;
  }
  const MethodSymbol* accessor = accessorOf(*record, task.index);
  if (accessor == nullptr) {
    refuse(pattern);
  } else if (accessor->declaration != nullptr && accessor->declaration->body != nullptr &&
             mayHaveEffect(*accessor->declaration, *code_->file) && isOneOfSeveralCases(pattern)) {
    refuse(concat({"how often a switch calls ", accessor->name, "()"}));
  } else {
    task.step = kInAccessor;
    push(operand(task, 0));
    invokeOnTop(*accessor);
  }
}

void Machine::failMatch(const Task& task) {
  const bool isFromAccessor = task.step == match_step::kInAccessor;
  end();
  if (!isFromAccessor) return;
  push(std::move(abrupt_->value));
  abrupt_.reset();
  begin(Action::WrapInMatchException, nullptr, 1);
}

/// Its operand is what an accessor threw.
void Machine::stepWrapInMatchException(Task& task) {
  if (task.step++ == 0) {
    push(operand(task, 0));
    invokeOnTop(*toString_);
    return;
  }
  Datum exception = newException("MatchException", std::nullopt);
  exception.object()->slots[kMessageSlot] = pop();
  exception.object()->slots[kCauseSlot] = operand(task, 0);
  raise(std::move(exception));
}

}  // namespace jternary::run
