#include "core/question/read/types.h"

#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/conversions/castability.h"
#include "core/question/read/class_lookup.h"
#include "core/question/read/token_stream.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/types/lub.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

bool isWithinBound(const Type& argument, const Type& bound) {
  if (!argument.isWildcard()) return isSubtype(argument, bound);
  if (argument.wildcardKind() == WildcardKind::Unbounded) return true;
  return argument.wildcardKind() == WildcardKind::Extends
             ? isCastable(erasure(bound), argument.wildcardBound())
             : isSubtype(argument.wildcardBound(), erasure(bound));
}

/// JLS 4.5.
Result<Type> parameterize(const ClassInfo& info, const std::vector<Type>& arguments) {
  const std::size_t count = info.typeParameters.size();
  if (count == 0) return Error{info.name + " takes no type arguments"};
  if (arguments.size() != count) {
    return Error{concat({info.name, " takes ", std::to_string(count),
                         count == 1 ? " type argument" : " type arguments", ", not ",
                         std::to_string(arguments.size())})};
  }
  for (std::size_t i = 0; i < count; ++i) {
    for (const Type& bound : info.typeParameters[i]->bounds) {
      if (isWithinBound(arguments[i], substitute(bound, info.typeParameters, arguments))) continue;
      return Error{concat({typeName(arguments[i]), " is not within the bound of ", info.name, "'s ",
                           info.typeParameters[i]->name, ", which extends ", typeName(bound)})};
    }
  }
  return Type::ofClass(info, arguments);
}

/// JLS 4.9.
std::optional<Error> checkComponent(const std::vector<Type>& earlier, const Type& component) {
  if (!component.isClass())
    return Error{"an intersection is made of classes and interfaces, not " + typeName(component)};
  if (!earlier.empty() && !component.classInfo().isInterface()) {
    return Error{"only the first part of an intersection may be a class, so " + typeName(component) +
                 " cannot follow &"};
  }
  for (const Type& other : earlier) {
    if (erasure(other) == erasure(component)) return Error{component.classInfo().name + " is repeated"};
    for (const Type& shared : erasedCandidates(std::array{other, component}, Edition::Java8)) {
      if (asSuper(other, shared.classInfo()) == asSuper(component, shared.classInfo())) continue;
      return Error{concat({typeName(other), " and ", typeName(component), " give ", typeName(shared),
                           " different type arguments"})};
    }
  }
  return std::nullopt;
}

Result<Type> readArrayOrElement(TokenStream& tokens, int depth);

Result<Type> readReferenceArgument(TokenStream& tokens, int depth) {
  Result<Type> type = readArrayOrElement(tokens, depth);
  if (!type || !type->isPrimitive()) return type;
  return Error{concat(
      {"a type argument cannot be ", typeName(*type), "; did you mean ", typeName(boxed(*type)), "?"})};
}

Result<Type> readTypeArgument(TokenStream& tokens, int depth) {
  if (!tokens.take("?")) return readReferenceArgument(tokens, depth);
  const bool isExtends = tokens.take("extends");
  if (!isExtends && !tokens.take("super")) return Type::unboundedWildcard();
  Result<Type> bound = readReferenceArgument(tokens, depth);
  if (!bound) return bound;
  return Type::wildcard(isExtends ? WildcardKind::Extends : WildcardKind::Super, *bound);
}

Result<Type> readElementType(TokenStream& tokens, int depth) {
  std::string name;
  do {
    if (!tokens.atIdentifier()) return tokens.expected("the name of a type");
    name += concat({name.empty() ? "" : ".", tokens.next()});
  } while (tokens.take("."));
  if (const auto primitive = primitiveNamed(name)) return Type(*primitive);
  const Result<const ClassInfo*> info = lookUpClass(name);
  if (!info) return info.error();
  if (!tokens.take("<")) return Type::ofClass(**info);

  std::vector<Type> arguments;
  do {
    Result<Type> argument = readTypeArgument(tokens, depth + 1);
    if (!argument) return argument;
    arguments.push_back(*argument);
  } while (tokens.take(","));
  if (!tokens.takeCharacter('>')) return tokens.expected("\">\"");
  return parameterize(**info, arguments);
}

Result<Type> readArrayOrElement(TokenStream& tokens, int depth) {
  if (depth > kDeepestScenarioNesting) return nestedTooDeeply();
  Result<Type> type = readElementType(tokens, depth);
  while (type && tokens.take("[")) {
    if (!tokens.take("]")) return tokens.expected("\"]\"");
    if (++depth > kDeepestScenarioNesting) return nestedTooDeeply();
    type = Type::arrayOf(*type);
  }
  return type;
}

}  // namespace

Result<Type> readType(TokenStream& tokens) {
  std::vector<Type> components;
  do {
    Result<Type> component = readArrayOrElement(tokens, 0);
    if (!component || (components.empty() && tokens.peek() != "&")) return component;
    if (auto error = checkComponent(components, *component)) return *error;
    components.push_back(*component);
  } while (tokens.take("&"));
  std::erase(components, objectType());
  return components.size() == 1 ? components.front() : Type::intersection(components);
}

Result<Type> readType(std::string_view text) {
  if (auto error = checkLength(text)) return *error;
  TokenStream tokens(text);
  Result<Type> type = readType(tokens);
  if (type && !tokens.atEnd()) return tokens.expected("the end of the type");
  return type;
}

}  // namespace jternary
