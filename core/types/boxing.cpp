#include "core/types/boxing.h"

#include <array>

#include "core/types/capture.h"
#include "core/types/class_table.h"

namespace jternary {
namespace {

std::optional<Primitive> wrappedBy(const Type& type) {
  if (!type.isClass() || !type.classInfo().isFinal) return std::nullopt;
  for (const Primitive primitive : kPrimitives) {
    if (&wrapperOf(primitive).classInfo() == &type.classInfo()) return primitive;
  }
  return std::nullopt;
}

}  // namespace

const Type& wrapperOf(Primitive primitive) {
  static const std::array kWrappers{libraryType("java.lang.Byte"),      libraryType("java.lang.Short"),
                                    libraryType("java.lang.Character"), libraryType("java.lang.Integer"),
                                    libraryType("java.lang.Long"),      libraryType("java.lang.Float"),
                                    libraryType("java.lang.Double"),    libraryType("java.lang.Boolean")};
  return kWrappers[static_cast<std::size_t>(primitive)];
}

Type boxed(const Type& type) { return type.isPrimitive() ? wrapperOf(type.primitive()) : type; }

bool isWrapper(const Type& type) { return wrappedBy(type).has_value(); }

std::optional<Primitive> unboxed(const Type& type) {
  if (type.isPrimitive()) return type.primitive();
  if (type.isTypeVariable()) return unboxed(skipTypeVariables(type));
  return wrappedBy(type.isIntersection() ? type.parts().front() : type);
}

}  // namespace jternary
