// Locals, fields and array elements: finding, reading and assigning them (JLS 15.10.4, 15.11, 15.26).
#include "core/base/text.h"
#include "core/run/jvm_messages.h"
#include "core/run/machine.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary::run {
namespace {

/// A place has two operands on the stack: an object or an array, and an index. Those it lacks are null.
constexpr std::uint32_t kPlaceOperands = 2;

std::string arrayKindOf(const Type& element) {
  if (!element.isPrimitive()) return "object";
  return element.is(Primitive::Byte) || element.is(Primitive::Boolean) ? "byte/boolean" : typeName(element);
}

}  // namespace

Datum* Machine::findLocal(const syntax::Variable* declaration) {
  std::uint32_t& lastPosition = cacheOf(*declaration).position;
  const std::size_t first = frames_.back().firstLocal;
  if (first + lastPosition < locals_.size() && locals_[first + lastPosition].declaration == declaration) {
    return &locals_[first + lastPosition].value;
  }
  spendOn(locals_.size() - first);
  for (std::size_t i = first; i < locals_.size(); ++i) {
    if (locals_[i].declaration != declaration) continue;
    lastPosition = static_cast<std::uint32_t>(i - first);
    return &locals_[i].value;
  }
  return nullptr;
}

Datum* Machine::findCaptured(const syntax::Variable* declaration) {
  Object* self = frames_.back().self.object();
  for (RuntimeClass* level = frames_.back().owner; self != nullptr && self->runtimeClass->extends(*level);) {
    for (std::size_t i = 0; i < level->captures.size(); ++i) {
      if (level->captures[i] == declaration) return &self->slots[level->outerSlot + 1 + i];
    }
    RuntimeClass* enclosing = classes_.enclosingOf(*level);
    if (enclosing == nullptr) break;
    self = self->slots[level->outerSlot].object();
    level = enclosing;
  }
  return nullptr;
}

Datum* Machine::localNamed(const Node& name, bool isAssigned) {
  const VariableSymbol& variable = *info(name).variable;
  if (Datum* local = findLocal(variable.declaration)) return local;
  if (Datum* captured = findCaptured(variable.declaration)) return captured;
  if (isAssigned) return &locals_.emplace_back(Local{variable.declaration, {}}).value;
  reject(concat({"variable `", variable.name, "` might not have been initialized"}));
  return nullptr;
}

void Machine::assignLocal(const syntax::Variable& declaration, Datum value) {
  if (Datum* local = findLocal(&declaration)) {
    *local = std::move(value);
  } else {
    locals_.push_back({&declaration, std::move(value)});
  }
}

/// Captured locals are effectively final, so a copy of each will do.
void Machine::capture(const RuntimeClass& runtimeClass, Object& object, std::size_t firstSlot) {
  if (runtimeClass.code != code_) return;
  for (std::size_t i = 0; i < runtimeClass.captures.size(); ++i) {
    const Datum* value = findLocal(runtimeClass.captures[i]);
    if (value == nullptr) value = findCaptured(runtimeClass.captures[i]);
    if (value != nullptr) object.slots[firstSlot + i] = *value;
  }
}

Datum Machine::enclosingInstance(Datum self, RuntimeClass* level, const RuntimeClass& owner, bool isExact) {
  while (self.object() != nullptr && level != &owner && (isExact || !isInstanceOf(*level, owner))) {
    RuntimeClass* enclosing = classes_.enclosingOf(*level);
    if (enclosing == nullptr || !self.object()->runtimeClass->extends(*level)) return {};
    self = self.object()->slots[level->outerSlot];
    level = enclosing;
  }
  return self;
}

/// JLS 15.12.4.1. A private member is not inherited.
Datum Machine::implicitReceiver(const RuntimeClass& owner, const semantics::Modifiers& member) {
  return enclosingInstance(frames_.back().self, frames_.back().owner, owner,
                           member.has(semantics::Modifier::Private));
}

bool Machine::evaluatePlace(Task& task, const Node& place) {
  if (task.step >= kPlaceOperands) return true;
  const Node* container = nullptr;
  const Node* index = nullptr;
  if (const auto* select = place.as<syntax::Select>()) {
    const semantics::NodeInfo& target = info(*select->target);
    if (info(place).variable == nullptr && !target.type.isArray()) {
      refuse(place);
      return false;
    }
    if (!target.isTypeName) container = select->target;
  } else if (const auto* access = place.as<syntax::ArrayAccess>()) {
    container = access->array;
    index = access->index;
  }
  return evaluateAt(task, 0, container) && evaluateAt(task, 1, index);
}

/// Null too while a class must be initialized first: the step is then taken again.
Datum* Machine::locate(const Task& task, const Node& place, bool isAssigned) {
  if (const auto* access = place.as<syntax::ArrayAccess>()) return locateElement(task, *access, isAssigned);
  const VariableSymbol* variable = info(place).variable;
  if (variable == nullptr) {
    refuse(place);
    return nullptr;
  }
  return variable->owner == nullptr ? localNamed(place, isAssigned) : locateField(task, place, isAssigned);
}

Datum* Machine::locateField(const Task& task, const Node& place, bool isAssigned) {
  const VariableSymbol* field = info(place).variable;
  RuntimeClass*& owner = cacheOf(place).runtimeClass;
  if (owner == nullptr) owner = &classes_.classOf(*field->owner->info, *code_);
  if (field->owner != owner->symbol) {
    field = owner->symbol == nullptr ? nullptr : owner->symbol->fieldNamed(field->name);
    if (field == nullptr) {
      refuse(concat({simpleName(*owner), ".", info(place).variable->name}));
      return nullptr;
    }
  }
  if (field->isStatic()) return initialize(*owner) ? &owner->statics[owner->positionOf(*field)] : nullptr;

  const auto* select = place.as<syntax::Select>();
  const Datum holder = select == nullptr ? implicitReceiver(*owner, field->modifiers) : operand(task, 0);
  if (holder.object() == nullptr) {
    if (select == nullptr || info(*select->target).isTypeName) {
      reject(concat({"non-static variable `", field->name, "` cannot be referenced from a static context"}));
    } else {
      raiseNullPointer(concat({"Cannot ", isAssigned ? "assign" : "read", " field \"", field->name, "\""}),
                       select->target);
    }
    return nullptr;
  }
  if (!holder.object()->runtimeClass->extends(*owner)) {
    raise("ClassCastException", cannotCast(*holder.object()->runtimeClass, *owner));
    return nullptr;
  }
  return &holder.object()->slots[owner->positionOf(*field)];
}

Datum* Machine::locateElement(const Task& task, const syntax::ArrayAccess& access, bool isAssigned) {
  Object* array = operand(task, 0).object();
  const std::int32_t index = operand(task, 1).asInt();
  if (array == nullptr) {
    raiseNullPointer(concat({isAssigned ? "Cannot store to " : "Cannot load from ",
                             arrayKindOf(info(access).type), " array"}),
                     access.array);
  } else if (array->runtimeClass->component == nullptr) {
    refuse(access);
  } else if (index < 0 || static_cast<std::size_t>(index) >= array->slots.size()) {
    raise("ArrayIndexOutOfBoundsException",
          concat({"Index ", std::to_string(index), " out of bounds for length ",
                  std::to_string(array->slots.size())}));
  } else {
    return &array->slots[static_cast<std::size_t>(index)];
  }
  return nullptr;
}

/// JLS 10.5.
bool Machine::checkStore(const Object& array, const Datum& value) {
  const Object* stored = value.object();
  if (stored == nullptr || isInstanceOf(*stored->runtimeClass, *array.runtimeClass->component)) return true;
  raise("ArrayStoreException", binaryName(*stored->runtimeClass));
  return false;
}

/// Assigns the value on top of the stack, and finishes with `result`.
void Machine::store(Task& task, const Node& place, Datum result) {
  Datum* variable = locate(task, place, true);
  if (variable == nullptr) return;
  if (place.is<syntax::ArrayAccess>() && !checkStore(*operand(task, 0).object(), stack_.back())) return;
  *variable = pop();
  finish(std::move(result));
}

void Machine::stepRead(Task& task, const Node& place) {
  if (!evaluatePlace(task, place)) return;
  const auto* select = place.as<syntax::Select>();
  if (select == nullptr || info(place).variable != nullptr) {
    if (const Datum* variable = locate(task, place, false)) finish(*variable);
  } else if (const Object* array = operand(task, 0).object()) {
    finish(PrimitiveValue::ofInt(static_cast<std::int32_t>(array->slots.size())));
  } else {
    raiseNullPointer("Cannot read the array length", select->target);
  }
}

void Machine::stepAssignment(Task& task, const syntax::Assignment& assignment) {
  const Node& place = syntax::skipParentheses(*assignment.target);
  const Type& type = info(place).type;
  if (!evaluatePlace(task, place)) return;
  if (!assignment.op) {
    if (evaluateAt(task, kPlaceOperands, assignment.value)) store(task, place, stack_.back());
    return;
  }
  // JLS 15.26.2: `a op= b` is `a = (T) (a op b)`.
  const std::optional<Primitive> content = unboxed(type);
  if (task.step == kPlaceOperands) {
    const Datum* variable = locate(task, place, false);
    if (variable == nullptr) return;
    ++task.step;
    push(*variable);
    if (content && !convert(stack_.back(), *content, &place)) return;
  }
  if (!evaluateAt(task, kPlaceOperands + 1, assignment.value)) return;
  if (task.step++ == kPlaceOperands + 2) {
    if (content) {
      Datum right = pop();
      const std::optional<Primitive> rightContent =
          right.isPrimitive() ? std::nullopt : unboxed(info(*assignment.value).type);
      if (rightContent && !convert(right, *rightContent, assignment.value)) return;
      if (!operate(*assignment.op, pop(), right) || !convert(stack_.back(), type)) return;
    } else if (!concatenate()) {
      return;
    }
  }
  store(task, place, stack_.back());
}

void Machine::stepIncrement(Task& task, const syntax::Increment& increment) {
  const Node& place = syntax::skipParentheses(*increment.operand);
  if (!evaluatePlace(task, place)) return;
  const Datum* variable = locate(task, place, false);
  if (variable == nullptr) return;
  const Type& type = info(place).type;
  const Datum before = *variable;
  Datum number = before;
  if (!number.isPrimitive() && !convert(number, unboxed(type).value_or(Primitive::Int), &place)) return;
  const BinaryOperator op = increment.isDecrement ? BinaryOperator::Subtract : BinaryOperator::Add;
  if (!operate(op, number, PrimitiveValue::ofInt(1)) || !convert(stack_.back(), type)) return;
  store(task, place, increment.isPostfix ? before : stack_.back());
}

void Machine::stepThis(const Node& node, const Node* qualifier) {
  Datum self = frames_.back().self;
  const RuntimeClass* named = qualifier == nullptr ? nullptr : classOf(*qualifier);
  // `Interface.super` is this object, and `Outer.super` is the one around it.
  if (named != nullptr && (node.is<syntax::This>() || !named->type.classInfo().isInterface())) {
    self = enclosingInstance(std::move(self), frames_.back().owner, *named, true);
  }
  if (self.isNull()) reject("`this` cannot be referenced from a static context");
  finish(std::move(self));
}

}  // namespace jternary::run
