#include "core/conversions/apply.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary {
namespace {

/// JLS 5.1.6.3: the JVM checks erased types only.
bool passesCastCheck(const Value& value, const Type& target) {
  if (target.isIntersection()) {
    return allOf(target.parts(), [&](const Type& part) { return passesCastCheck(value, part); });
  }
  return isSubtype(runtimeClassOf(value), erasure(target));
}

Value convertValue(const Conversion& conversion, const Value& value) {
  if (conversion.kind == ConversionKind::String) return valueOf(toUtf16(textOf(value)));
  const std::optional<PrimitiveValue> content = primitiveIn(value);
  if (!content) return value;
  if (conversion.to.isPrimitive()) return convertPrimitive(*content, conversion.to.primitive());
  return BoxedValue{*content};
}

std::optional<Thrown> thrownBy(const Conversion& conversion, const Value& value) {
  if (conversion.kind == ConversionKind::Unboxing && isNull(value)) return Thrown::NullPointerException;
  const bool isChecked = conversion.kind == ConversionKind::NarrowingReference ||
                         conversion.kind == ConversionKind::UncheckedNarrowingReference;
  if (isChecked && !passesCastCheck(value, conversion.to)) return Thrown::ClassCastException;
  return std::nullopt;
}

}  // namespace

std::string_view simpleName(Thrown thrown) {
  return thrown == Thrown::NullPointerException ? "NullPointerException" : "ClassCastException";
}

ConversionTrace applyConversions(const ConversionChain& chain, const Value& value) {
  ConversionTrace trace;
  trace.values.reserve(chain.size() + 1);
  trace.values.push_back(value);
  for (const Conversion& conversion : chain) {
    trace.thrown = thrownBy(conversion, trace.values.back());
    if (trace.thrown) break;
    trace.values.push_back(convertValue(conversion, trace.values.back()));
  }
  return trace;
}

}  // namespace jternary
