#include "core/run/heap.h"

#include <memory>

namespace jternary::run {

void Datum::release() {
  if (--object_->references != 0 || object_->isQueued) return;
  object_->isQueued = true;
  object_->heap->unreferenced_.push_back(object_);
}

Heap::~Heap() {
  for (Object* object : objects_) object->slots.clear();
  for (Object* object : objects_) std::default_delete<Object>()(object);
}

Datum Heap::allocate(RuntimeClass& runtimeClass, std::vector<Datum> slots, std::u16string text) {
  Object& object = *objects_.emplace_back(std::make_unique<Object>().release());
  object.runtimeClass = &runtimeClass;
  object.slots = std::move(slots);
  object.text = std::move(text);
  object.serial = ++allocations_;
  object.heap = this;
  object.position = static_cast<std::uint32_t>(objects_.size() - 1);
  recharge(object);
  return object;
}

void Heap::recharge(Object& object) {
  bytes_ -= object.chargedBytes;
  object.chargedBytes = static_cast<std::uint32_t>(kObjectBytes + object.slots.size() * kSlotBytes +
                                                   object.text.size() * sizeof(char16_t));
  bytes_ += object.chargedBytes;
}

void Heap::freeUnreferenced() {
  while (!unreferenced_.empty()) {
    Object* object = unreferenced_.back();
    unreferenced_.pop_back();
    object->isQueued = false;
    if (object->references != 0) continue;
    bytes_ -= object->chargedBytes;
    objects_.back()->position = object->position;
    objects_[object->position] = objects_.back();
    objects_.pop_back();
    std::default_delete<Object>()(object);
  }
}

Datum defaultValue(const Type& type) {
  return type.isPrimitive() ? Datum(PrimitiveValue::zero(type.primitive())) : Datum();
}

}  // namespace jternary::run
