#include "core/types/type_names.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/subtyping.h"

namespace jternary {
namespace {

enum class Packages : std::uint8_t { None, OutsideJavaLang, All };

std::string spell(const Type& type, Packages packages);

std::string spellArgument(const Type& argument, Packages packages) {
  return spell(argument.is(TypeKind::Captured) ? argument.capturedWildcard() : argument, packages);
}

std::string spellClass(const Type& type, Packages packages) {
  const ClassInfo& info = type.classInfo();
  if (info.name.empty()) {
    const std::vector<Type> supertypes = directSupertypes(type);
    return "<anonymous " + spell(supertypes.back(), packages) + ">";
  }
  const bool isSimple = packages == Packages::None ||
                        (packages == Packages::OutsideJavaLang && info.packageName == "java.lang");
  std::string name = isSimple ? info.name : info.qualifiedName();
  std::vector<std::string> arguments;
  for (std::size_t i = info.enclosingParameterCount; i < type.arguments().size(); ++i) {
    arguments.push_back(spellArgument(type.arguments()[i], packages));
  }
  return arguments.empty() ? name : concat({name, "<", join(arguments, ", "), ">"});
}

std::string spell(const Type& type, Packages packages) {
  switch (type.kind()) {
    case TypeKind::Unknown: return "unknown";
    case TypeKind::Void: return "void";
    case TypeKind::Null: return "null";
    case TypeKind::Primitive: return std::string(keyword(type.primitive()));
    case TypeKind::Class: return spellClass(type, packages);
    case TypeKind::Array: {
      const std::string component = spell(type.component(), packages);
      return type.component().isIntersection() ? "(" + component + ")[]" : component + "[]";
    }
    case TypeKind::Variable: return type.parameter().name;
    case TypeKind::Captured: return spell(upperBound(type), packages);
    case TypeKind::Wildcard: {
      if (type.wildcardKind() == WildcardKind::Unbounded) return "?";
      const std::string bound = spell(type.wildcardBound(), packages);
      if (type.wildcardKind() == WildcardKind::Super) return "? super " + bound;
      return bound == spell(objectType(), packages) ? "?" : "? extends " + bound;
    }
    case TypeKind::Intersection: {
      std::vector<std::string> components;
      for (const Type& component : type.parts()) components.push_back(spell(component, packages));
      return join(components, " & ");
    }
  }
  return {};
}

}  // namespace

std::string typeName(const Type& type) { return spell(type, Packages::None); }
std::string qualifiedTypeName(const Type& type) { return spell(type, Packages::All); }
std::string sourceTypeName(const Type& type) { return spell(type, Packages::OutsideJavaLang); }

std::string shortTypeName(const Type& type) {
  constexpr std::size_t kLongestWholeName = 24;
  std::string whole = typeName(type);
  if (whole.size() <= kLongestWholeName) return whole;
  if (type.isIntersection()) return shortTypeName(type.parts().front()) + " & …";
  if (type.isParameterized()) return type.classInfo().name + "<…>";
  if (!type.isArray()) return whole;
  const std::string component = shortTypeName(type.component());
  return type.component().isIntersection() ? "(" + component + ")[]" : component + "[]";
}

bool isDenotable(const Type& type) {
  if (type.isUnknown() || type.isNull() || type.isIntersection() || type.is(TypeKind::Captured)) return false;
  if (type.isClass() && type.classInfo().name.empty()) return false;
  return allOf(type.parts(), isDenotable);
}

}  // namespace jternary
