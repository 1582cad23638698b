#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace jternary {

enum class Primitive : std::uint8_t { Byte, Short, Char, Int, Long, Float, Double, Boolean };

inline constexpr std::array kPrimitives{Primitive::Byte,   Primitive::Short,  Primitive::Char,
                                        Primitive::Int,    Primitive::Long,   Primitive::Float,
                                        Primitive::Double, Primitive::Boolean};

constexpr std::string_view keyword(Primitive type) {
  constexpr std::array<std::string_view, 8> kKeywords{"byte", "short", "char",   "int",
                                                      "long", "float", "double", "boolean"};
  return kKeywords[static_cast<std::size_t>(type)];
}

constexpr std::optional<Primitive> primitiveNamed(std::string_view name) {
  for (const Primitive type : kPrimitives) {
    if (keyword(type) == name) return type;
  }
  return std::nullopt;
}

constexpr bool isNumeric(Primitive type) { return type != Primitive::Boolean; }

constexpr bool isFloatingPoint(Primitive type) {
  return type == Primitive::Float || type == Primitive::Double;
}
constexpr bool isIntegral(Primitive type) { return isNumeric(type) && !isFloatingPoint(type); }
constexpr bool isNarrowerThanInt(Primitive type) {
  return type == Primitive::Byte || type == Primitive::Short || type == Primitive::Char;
}

/// JLS 4.10.1.
constexpr std::optional<Primitive> directSupertype(Primitive type) {
  switch (type) {
    case Primitive::Byte: return Primitive::Short;
    case Primitive::Short:
    case Primitive::Char: return Primitive::Int;
    case Primitive::Int: return Primitive::Long;
    case Primitive::Long: return Primitive::Float;
    case Primitive::Float: return Primitive::Double;
    default: return std::nullopt;
  }
}

/// JLS 4.10.1. A proper subtype is exactly what widens (JLS 5.1.2).
constexpr bool isSubtype(Primitive sub, Primitive super) {
  std::optional<Primitive> step = sub;
  while (step && *step != super) step = directSupertype(*step);
  return step.has_value();
}

}  // namespace jternary
