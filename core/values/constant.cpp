#include "core/values/constant.h"

#include "core/types/class_table.h"
#include "core/values/java_text.h"

namespace jternary {

Type typeOf(const Constant& constant) {
  const auto* primitive = std::get_if<PrimitiveValue>(&constant);
  return primitive != nullptr ? Type(primitive->type()) : stringType();
}

std::u16string stringOf(const Constant& constant) {
  const auto* primitive = std::get_if<PrimitiveValue>(&constant);
  return primitive != nullptr ? javaString(*primitive) : std::get<std::u16string>(constant);
}

}  // namespace jternary
