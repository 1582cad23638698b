#include "core/values/value.h"

#include "core/base/text.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/values/java_text.h"

namespace jternary {

Value valueOf(const Constant& constant) {
  if (const auto* primitive = std::get_if<PrimitiveValue>(&constant)) return *primitive;
  const std::u16string text = stringOf(constant);
  return Instance{stringType(), text, stringLiteral(text)};
}

bool isNull(const Value& value) { return std::holds_alternative<NullValue>(value); }

std::optional<PrimitiveValue> primitiveIn(const Value& value) {
  if (const auto* primitive = std::get_if<PrimitiveValue>(&value)) return *primitive;
  if (const auto* box = std::get_if<BoxedValue>(&value)) return box->content;
  return std::nullopt;
}

Type runtimeClassOf(const Value& value) {
  if (const auto primitive = primitiveIn(value)) return wrapperOf(primitive->type());
  return isNull(value) ? Type::nullType() : std::get<Instance>(value).runtimeClass;
}

std::string textOf(const Value& value) {
  if (const auto primitive = primitiveIn(value)) return toUtf8(javaString(*primitive));
  return isNull(value) ? "null" : toUtf8(std::get<Instance>(value).text);
}

std::string codeOf(const Value& value) {
  if (const auto primitive = primitiveIn(value)) return javaLiteral(*primitive);
  return isNull(value) ? "null" : std::get<Instance>(value).code;
}

}  // namespace jternary
