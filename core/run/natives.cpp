#include "core/run/natives.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <cstring>

#include "core/base/text.h"
#include "core/run/machine.h"

// The machine has checked each argument against the model's declaration, and the model has checked each
// range.
namespace jternary::run {
namespace {

using Arguments = std::span<const Datum>;

Object& objectAt(Arguments arguments, std::size_t position) { return *arguments[position].object(); }
std::u16string& textAt(Arguments arguments, std::size_t position) {
  return objectAt(arguments, position).text;
}
std::size_t indexAt(Arguments arguments, std::size_t position) {
  return static_cast<std::size_t>(arguments[position].asInt());
}
double doubleAt(Arguments arguments, std::size_t position) {
  return arguments[position].primitive().asDouble();
}
Datum intOf(std::size_t number) { return PrimitiveValue::ofInt(static_cast<std::int32_t>(number)); }

template <typename To, typename From>
To sameBits(From from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

/// A helper of the library stands in for a class of the JDK that has another name.
Datum nameOfMirrored(Machine& machine, const Datum& mirror, std::string (*name)(const RuntimeClass&)) {
  const RuntimeClass& mirrored = machine.classes().mirroredBy(*mirror.object());
  if (!hasJvmName(mirrored)) machine.refuse("the name of a lambda's class or of a class inside the library");
  return machine.intern(toUtf16(name(mirrored)));
}

Datum recordParts(Machine& machine, const Object& record, bool wantsNames) {
  const RuntimeClass& recordClass = *record.runtimeClass;
  std::vector<Datum> parts;
  for (const VariableSymbol& field : recordClass.symbol->fields) {
    if (field.isStatic()) continue;
    const Datum part =
        wantsNames ? machine.intern(toUtf16(field.name)) : record.slots[recordClass.positionOf(field)];
    parts.push_back(part.isPrimitive() ? machine.box(part.primitive()) : part);
  }
  ClassLoader& classes = machine.classes();
  return machine.heap().allocate(classes.arrayOf(classes.libraryClass("java.lang.Object")), std::move(parts));
}

Datum copyElements(Machine& machine, Arguments arguments) {
  const Object& source = objectAt(arguments, 1);
  Object& target = objectAt(arguments, 3);
  const std::size_t from = indexAt(arguments, 2);
  const std::size_t to = indexAt(arguments, 4);
  const std::size_t count = indexAt(arguments, 5);
  const RuntimeClass* sourceComponent = source.runtimeClass->component;
  const RuntimeClass* targetComponent = target.runtimeClass->component;
  if (sourceComponent == nullptr || targetComponent == nullptr ||
      (sourceComponent != targetComponent &&
       (sourceComponent->type.isPrimitive() || targetComponent->type.isPrimitive()))) {
    machine.raiseWithUnknownMessage("ArrayStoreException");
    return {};
  }
  if (from > source.slots.size() || count > source.slots.size() - from || to > target.slots.size() ||
      count > target.slots.size() - to) {
    machine.raiseWithUnknownMessage("ArrayIndexOutOfBoundsException");
    return {};
  }
  machine.spendOn(count * 4);
  const bool goesBackwards = &source == &target && from < to;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t offset = goesBackwards ? count - 1 - i : i;
    const Object* element = source.slots[from + offset].object();
    if (sourceComponent != targetComponent && element != nullptr &&
        !isInstanceOf(*element->runtimeClass, *targetComponent)) {
      machine.raiseWithUnknownMessage("ArrayStoreException");
      break;
    }
    target.slots[to + offset] = source.slots[from + offset];
  }
  return {};
}

Datum setElement(Machine& machine, Arguments arguments) {
  Object& array = objectAt(arguments, 1);
  Datum value = arguments[3];
  if (machine.convert(value, array.runtimeClass->component->type) && machine.checkStore(array, value)) {
    array.slots[indexAt(arguments, 2)] = std::move(value);
  }
  return {};
}

Datum spliceText(Machine& machine, Arguments arguments) {
  std::u16string& text = textAt(arguments, 0);
  const std::u16string& inserted = textAt(arguments, 3);
  if (!machine.hasRoomFor(inserted.size() * sizeof(char16_t))) return {};
  machine.spendOn(inserted.size() + text.size() - indexAt(arguments, 2));
  text.replace(indexAt(arguments, 1), indexAt(arguments, 2) - indexAt(arguments, 1), inserted);
  machine.heap().recharge(objectAt(arguments, 0));
  return arguments[0];
}

Datum findText(Machine& machine, Arguments arguments) {
  const std::u16string_view text = textAt(arguments, 0);
  const std::u16string& wanted = textAt(arguments, 1);
  for (std::size_t at = indexAt(arguments, 2); at + wanted.size() <= text.size() && machine.hasStepsLeft();
       ++at) {
    const auto matched =
        std::mismatch(wanted.begin(), wanted.end(), text.substr(at).begin()).first - wanted.begin();
    machine.spendOn(static_cast<std::size_t>(matched) + 1);
    if (static_cast<std::size_t>(matched) == wanted.size()) return intOf(at);
  }
  return PrimitiveValue::ofInt(-1);
}

Datum compareText(Machine& machine, Arguments arguments) {
  const std::u16string& left = textAt(arguments, 0);
  const std::u16string& right = textAt(arguments, 1);
  machine.spendOn(std::min(left.size(), right.size()));
  const auto [ours, theirs] = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  if (ours == left.end() || theirs == right.end()) return intOf(left.size() - right.size());
  return PrimitiveValue::ofInt(*ours - *theirs);
}

Datum hashText(Machine& machine, Arguments arguments) {
  std::uint32_t hash = 0;
  machine.spendOn(textAt(arguments, 0).size());
  for (const char16_t unit : textAt(arguments, 0)) hash = 31 * hash + unit;
  return intOf(hash);
}

/// The machine converts it to the method's return type.
Datum contentOfBox(Machine& /*machine*/, Arguments arguments) { return objectAt(arguments, 0).slots[0]; }

template <double (*function)(double)>
Datum ofDouble(Machine& /*machine*/, Arguments arguments) {
  return PrimitiveValue::ofDouble(function(doubleAt(arguments, 1)));
}

struct NamedNative {
  std::string_view name;
  Native function;
};

constexpr NamedNative kNatives[] = {
    // The machine
    {"refuse", [](Machine& m, Arguments a) { return m.refuse(toUtf8(textAt(a, 1))), Datum(); }},
    {"exit", [](Machine& m, Arguments a) { return m.exit(a[1].asInt()), Datum(); }},
    {"emit", [](Machine& m, Arguments a) { return m.write(a[1].asBoolean(), textAt(a, 2)), Datum(); }},

    // Objects and classes
    {"getClass", [](Machine& m, Arguments a) { return mirrorOf(m, *objectAt(a, 0).runtimeClass); }},
    {"getName", [](Machine& m, Arguments a) { return nameOfMirrored(m, a[0], binaryName); }},
    {"getSimpleName", [](Machine& m, Arguments a) { return nameOfMirrored(m, a[0], simpleName); }},
    {"isInstance",
     [](Machine& m, Arguments a) -> Datum {
       const RuntimeClass& target = m.classes().mirroredBy(objectAt(a, 0));
       return PrimitiveValue::ofBoolean(!a[1].isNull() && isInstanceOf(*objectAt(a, 1).runtimeClass, target));
     }},
    {"isPrimitive",
     [](Machine& m, Arguments a) -> Datum {
       return PrimitiveValue::ofBoolean(m.classes().mirroredBy(objectAt(a, 0)).type.isPrimitive());
     }},
    {"isInterface",
     [](Machine& m, Arguments a) -> Datum {
       const RuntimeClass& mirrored = m.classes().mirroredBy(objectAt(a, 0));
       return PrimitiveValue::ofBoolean(mirrored.type.isClass() && mirrored.function == nullptr &&
                                        mirrored.type.classInfo().isInterface());
     }},
    {"isArray",
     [](Machine& m, Arguments a) -> Datum {
       return PrimitiveValue::ofBoolean(m.classes().mirroredBy(objectAt(a, 0)).component != nullptr);
     }},
    {"serialOf", [](Machine&, Arguments a) { return intOf(objectAt(a, 1).serial); }},
    {"shallowCopy",
     [](Machine& m, Arguments a) {
       m.spendOn(objectAt(a, 0).slots.size() * 4);
       return m.heap().allocate(*objectAt(a, 0).runtimeClass, objectAt(a, 0).slots);
     }},
    {"componentNames", [](Machine& m, Arguments a) { return recordParts(m, objectAt(a, 0), true); }},
    {"componentValues", [](Machine& m, Arguments a) { return recordParts(m, objectAt(a, 0), false); }},

    // Arrays of any type
    {"arraycopy", copyElements},
    {"lengthOf", [](Machine&, Arguments a) { return intOf(objectAt(a, 1).slots.size()); }},
    {"elementOf", [](Machine&, Arguments a) { return objectAt(a, 1).slots[indexAt(a, 2)]; }},
    {"setElement", setElement},
    {"newArrayLike",
     [](Machine& m, Arguments a) { return m.newArray(*objectAt(a, 1).runtimeClass, a[2].asInt()); }},

    // The text of a String or a StringBuilder
    {"length", [](Machine&, Arguments a) { return intOf(textAt(a, 0).size()); }},
    {"unitAt",
     [](Machine&, Arguments a) -> Datum { return PrimitiveValue::ofChar(textAt(a, 0)[indexAt(a, 1)]); }},
    {"slice",
     [](Machine& m, Arguments a) {
       return m.newString(textAt(a, 0).substr(indexAt(a, 1), indexAt(a, 2) - indexAt(a, 1)));
     }},
    {"splice", spliceText},
    {"findText", findText},
    {"compareText", compareText},
    {"hashText", hashText},
    {"intern", [](Machine& m, Arguments a) { return m.intern(textAt(a, 0), a[0]); }},

    // Numbers
    {"byteValue", contentOfBox},
    {"shortValue", contentOfBox},
    {"intValue", contentOfBox},
    {"longValue", contentOfBox},
    {"floatValue", contentOfBox},
    {"doubleValue", contentOfBox},
    {"readDouble",
     [](Machine&, Arguments a) -> Datum {
       return PrimitiveValue::ofDouble(std::strtod(toUtf8(textAt(a, 1)).c_str(), nullptr));
     }},
    {"readFloat",
     [](Machine&, Arguments a) -> Datum {
       return PrimitiveValue::ofFloat(std::strtof(toUtf8(textAt(a, 1)).c_str(), nullptr));
     }},
    {"bitsOfDouble",
     [](Machine&, Arguments a) -> Datum {
       return PrimitiveValue::ofLong(sameBits<std::int64_t>(doubleAt(a, 1)));
     }},
    {"bitsOfFloat",
     [](Machine&, Arguments a) {
       return intOf(sameBits<std::uint32_t>(static_cast<float>(doubleAt(a, 1))));
     }},
    {"longBitsToDouble",
     [](Machine&, Arguments a) -> Datum {
       return PrimitiveValue::ofDouble(sameBits<double>(a[1].primitive().asLong()));
     }},
    {"intBitsToFloat",
     [](Machine&, Arguments a) -> Datum { return PrimitiveValue::ofFloat(sameBits<float>(a[1].asInt())); }},
    {"floor", ofDouble<std::floor>},
    {"rint", ofDouble<std::rint>},
    {"sqrt", ofDouble<std::sqrt>},
    {"sin", ofDouble<std::sin>},
    {"cos", ofDouble<std::cos>},
    {"log10", ofDouble<std::log10>},
    {"power",
     [](Machine&, Arguments a) -> Datum {
       return PrimitiveValue::ofDouble(std::pow(doubleAt(a, 1), doubleAt(a, 2)));
     }},
};

}  // namespace

Native nativeNamed(std::string_view name) {
  for (const NamedNative& native : kNatives) {
    if (native.name == name) return native.function;
  }
  return nullptr;
}

Datum mirrorOf(Machine& machine, RuntimeClass& runtimeClass) {
  if (runtimeClass.mirror.isNull()) {
    runtimeClass.mirror = machine.heap().allocate(machine.classes().libraryClass("java.lang.Class"), {});
  }
  return runtimeClass.mirror;
}

}  // namespace jternary::run
