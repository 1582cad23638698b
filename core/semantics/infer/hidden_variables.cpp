#include "core/base/lists.h"
#include "core/semantics/infer/calls.h"

namespace jternary::semantics {
namespace {

/// The names that are written within those parts of a type that cannot be found.
void addHiddenNames(const syntax::Node* written, const Type& type, std::vector<std::string_view>& names) {
  if (written == nullptr || !mentionsUnknown(type)) return;
  const auto* named = written->as<syntax::NamedType>();
  if (type.isUnknown() || (named != nullptr && named->arguments.size() != type.parts().size())) {
    syntax::walk(*written, [&](const syntax::Node& node) {
      if (const auto* part = node.as<syntax::NamedType>()) names.push_back(part->name);
      return true;
    });
  } else if (named != nullptr) {
    for (std::size_t i = 0; i < named->arguments.size(); ++i)
      addHiddenNames(named->arguments[i], type.parts()[i], names);
  } else {
    syntax::forEachChild(*written,
                         [&](const syntax::Node& part) { addHiddenNames(&part, type.component(), names); });
  }
}

bool hasUnknownBound(const TypeParameter* parameter) { return anyOf(parameter->bounds, mentionsUnknown); }

}  // namespace

std::vector<Type> hiddenVariables(const Candidate& candidate, std::span<const Type> variables) {
  const MethodSymbol& method = *candidate.method;
  const std::vector<const TypeParameter*> parameters = candidate.typeParameters();
  const bool hasUnknownBounds = anyOf(parameters, hasUnknownBound);
  if (!hasUnknownBounds && !mentionsUnknown(method.returnType) && !anyOf(method.parameters, mentionsUnknown))
    return {};
  const syntax::Method* node = method.declaration;
  if (hasUnknownBounds || node == nullptr || node->isCompact) return {variables.begin(), variables.end()};

  std::vector<std::string_view> names;
  addHiddenNames(node->returnType, method.returnType, names);
  for (std::size_t i = 0; i < node->parameters.size(); ++i)
    addHiddenNames(node->parameters[i]->type, method.parameters[i], names);
  std::vector<Type> hidden;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (contains(names, std::string_view(parameters[i]->name))) hidden.push_back(variables[i]);
  }
  return hidden;
}

}  // namespace jternary::semantics
