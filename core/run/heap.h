#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/types/type.h"
#include "core/values/primitive_value.h"

namespace jternary::run {

class Heap;
struct Object;
struct RuntimeClass;

/// What a variable holds: a primitive, or a counted reference that may be null.
class Datum {
public:
  /// Null.
  Datum() = default;
  Datum(PrimitiveValue primitive) : primitive_(primitive), isPrimitive_(true) {}
  Datum(Object& object);
  Datum(const Datum& other);
  Datum(Datum&& other) noexcept
      : primitive_(other.primitive_),
        object_(std::exchange(other.object_, nullptr)),
        isPrimitive_(other.isPrimitive_) {}
  Datum& operator=(Datum other) noexcept {
    primitive_ = other.primitive_;
    isPrimitive_ = other.isPrimitive_;
    std::swap(object_, other.object_);
    return *this;
  }
  ~Datum() {
    if (object_ != nullptr) release();
  }

  bool isPrimitive() const { return isPrimitive_; }
  bool isNull() const { return !isPrimitive_ && object_ == nullptr; }
  /// The int 0 for a reference, so that code that a full compiler would reject does no harm.
  PrimitiveValue primitive() const { return primitive_; }
  bool asBoolean() const { return primitive_.asBoolean(); }
  std::int32_t asInt() const { return static_cast<std::int32_t>(primitive_.asLong()); }
  /// Null for null and for a primitive.
  Object* object() const { return object_; }

private:
  void release();

  PrimitiveValue primitive_;
  Object* object_ = nullptr;
  bool isPrimitive_ = false;
};

struct Object {
  RuntimeClass* runtimeClass = nullptr;
  /// Fields or elements. A box has its primitive first.
  std::vector<Datum> slots;
  /// Of a `String` or a `StringBuilder`.
  std::u16string text;
  /// The order of allocation, from which the identity hash is made.
  std::uint32_t serial = 0;

  Heap* heap = nullptr;
  std::uint32_t references = 0;
  std::uint32_t position = 0;
  std::uint32_t chargedBytes = 0;
  bool isQueued = false;
};

/// Owns every object. One that loses its last reference is freed by the next sweep(), so a plain pointer
/// holds until then and a long list is freed without recursion. Cycles stay until the heap goes.
class Heap {
public:
  /// Sizes are nominal, so that a limit falls at the same point on every machine.
  static constexpr std::size_t kObjectBytes = 96;
  static constexpr std::size_t kSlotBytes = 32;

  Heap() = default;
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  Datum allocate(RuntimeClass& runtimeClass, std::vector<Datum> slots, std::u16string text = {});
  /// To be called after an object's text has changed.
  void recharge(Object& object);
  std::size_t bytes() const { return bytes_; }

  void sweep() {
    if (!unreferenced_.empty()) freeUnreferenced();
  }

private:
  friend class Datum;

  void freeUnreferenced();

  std::vector<Object*> objects_;
  std::vector<Object*> unreferenced_;
  std::size_t bytes_ = 0;
  std::uint32_t allocations_ = 0;
};

inline Datum::Datum(Object& object) : object_(&object) { ++object.references; }

inline Datum::Datum(const Datum& other)
    : primitive_(other.primitive_), object_(other.object_), isPrimitive_(other.isPrimitive_) {
  if (object_ != nullptr) ++object_->references;
}

/// What a field or an element starts with (JLS 4.12.5).
Datum defaultValue(const Type& type);

}  // namespace jternary::run
