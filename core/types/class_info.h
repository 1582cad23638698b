#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/types/type.h"

namespace jternary {

/// A declared type variable (JLS 4.4). Its address is its identity.
struct TypeParameter {
  std::string name;
  /// Empty means `Object`.
  std::vector<Type> bounds;
};

enum class ClassKind : std::uint8_t { Class, Interface, Enum, Record, Annotation };

/// What typing needs to know of a class or interface. Its address is its identity.
/// The hierarchy must be free of cycles.
struct ClassInfo {
  std::string packageName;
  /// Within its package: `Map.Entry`. Empty for an anonymous class.
  std::string name;
  ClassKind kind = ClassKind::Class;
  bool isPublic = true;
  bool isFinal = false;
  bool isAbstract = false;
  /// Java 7's library lacks it, so it is no common supertype in the older editions.
  bool isAfterJava7 = false;

  /// An inner class of a generic class lists its enclosing classes' parameters first.
  std::vector<const TypeParameter*> typeParameters;
  std::size_t enclosingParameterCount = 0;

  /// The superclass, if not `Object`, then the interfaces. An entry that could not be resolved is unknown.
  std::vector<Type> supertypes;
  /// Interfaces that Java 7's version of this class did not have yet.
  std::vector<const ClassInfo*> supertypesAfterJava7;
  /// Not empty for a sealed class.
  std::vector<const ClassInfo*> permittedSubclasses;

  bool isInterface() const { return kind == ClassKind::Interface || kind == ClassKind::Annotation; }
  std::string qualifiedName() const { return packageName.empty() ? name : packageName + "." + name; }
};

}  // namespace jternary
