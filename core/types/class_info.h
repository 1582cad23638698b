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

struct LaterSupertype {
  const ClassInfo* info = nullptr;
  int release = 0;
};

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
  bool isFromClassFile = false;
  /// The release of the JDK that added it; 0 if Java 7 had it, or if it is not the JDK's.
  int release = 0;
  /// The release that made it final or sealed; 0 if it always was, or is neither.
  int closingRelease = 0;

  /// An inner class of a generic class lists its enclosing classes' parameters first.
  std::vector<const TypeParameter*> typeParameters;
  std::size_t enclosingParameterCount = 0;
  /// For an inner class that is not in the source: the class around it.
  const ClassInfo* outer = nullptr;

  /// The superclass, if not `Object`, then the interfaces. An entry that could not be resolved is unknown.
  std::vector<Type> supertypes;
  /// Those of its supertypes that it gained in a later release than its own.
  std::vector<LaterSupertype> laterSupertypes;
  /// Not empty for a sealed class. In the JDK, one hidden final class stands for all that are like it.
  std::vector<const ClassInfo*> permittedSubclasses;

  bool isInterface() const { return kind == ClassKind::Interface || kind == ClassKind::Annotation; }
  std::string qualifiedName() const { return packageName.empty() ? name : packageName + "." + name; }
};

}  // namespace jternary
