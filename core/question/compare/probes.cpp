#include "core/question/compare/probes.h"

#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/question/instances.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

PrimitiveValue ordinaryValue(Primitive type, Side side) {
  const bool isSecond = side == Side::Second;
  if (type == Primitive::Boolean) return PrimitiveValue::ofBoolean(isSecond);
  if (type == Primitive::Char) return PrimitiveValue::ofChar(isSecond ? u'A' : u'B');
  return convertPrimitive(PrimitiveValue::ofDouble(isSecond ? 1.5 : 2.5), type);
}

std::vector<PrimitiveValue> primitiveProbes(Primitive type, Side side) {
  // Just past a byte, a char, a short, a char, a float's digits, an int and a double's digits.
  constexpr std::array<std::int64_t, 7> kTelling{200,      -1,         40000,           70000,
                                                 16777217, 5000000000, 9007199254740993};
  std::vector<PrimitiveValue> probes{ordinaryValue(type, side)};
  if (isFloatingPoint(type)) probes.push_back(convertPrimitive(PrimitiveValue::ofDouble(0.1), type));
  if (!isIntegral(type)) return probes;
  for (const std::int64_t number : kTelling) {
    const PrimitiveValue probe = PrimitiveValue::ofIntegral(type, number);
    if (probe.asLong() == number) probes.push_back(probe);
  }
  return probes;
}

/// Two objects of different classes, if as many are known, so that a cast can be seen to fail.
std::vector<Value> objectProbes(const Type& type, Side side) {
  const std::u16string text = side == Side::Second ? u"yes" : u"no";
  if (type.isArray()) return {type.component().is(Primitive::Char) ? charArrayOf(text) : newArray(type, 2)};
  std::vector<Value> probes;
  const auto offer = [&](const Value& value) {
    const auto fits = [&](const Type& part) {
      return isConvertible({runtimeClassOf(value)}, part, ConversionContext::StrictInvocation);
    };
    if (probes.size() < 2 && (type.isIntersection() ? allOf(type.parts(), fits) : fits(type)))
      probes.push_back(value);
  };
  offer(valueOf(text));
  for (const Primitive primitive :
       {Primitive::Int, Primitive::Double, Primitive::Long, Primitive::Char, Primitive::Boolean}) {
    offer(BoxedValue{ordinaryValue(primitive, side)});
  }
  if (probes.empty()) {
    for (const Instance& instance : sampleInstances()) offer(instance);
  }
  return probes;
}

std::vector<Value> probesOfType(const QuestionOperand& operand, Side side) {
  std::vector<Value> probes;
  if (const std::optional<Primitive> content = unboxed(operand.type)) {
    for (const PrimitiveValue value : primitiveProbes(*content, side)) {
      probes.push_back(operand.type.isPrimitive() ? Value(value) : Value(BoxedValue{value}));
    }
  } else if (operand.type.isReference()) {
    const Type declared =
        operand.variable ? operand.variable->type : upwardProjection(skipTypeVariables(operand.type));
    probes = objectProbes(declared, side);
    // An operand from source needs no code to make it, so a stand-in serves.
    if (probes.empty() && !operand.variable) {
      const std::string name = "a " + typeName(erasure(declared));
      probes.emplace_back(Instance{erasure(declared), toUtf16(name), name});
    }
  }
  if (probes.empty() || (operand.mayBeNull && !operand.type.isPrimitive())) probes.emplace_back(NullValue{});
  return probes;
}

}  // namespace

std::vector<Value> probeValues(const QuestionOperand& operand, Side side) {
  if (operand.constant) return {valueOf(*operand.constant)};
  if (operand.value && operand.isFixed) return {*operand.value};
  std::vector<Value> probes = probesOfType(operand, side);
  if (operand.value) probes.insert(probes.begin(), *operand.value);
  return probes;
}

}  // namespace jternary
