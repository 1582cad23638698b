#include "core/run/models.h"

#include <algorithm>
#include <array>
#include <memory>
#include <string>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"

namespace jternary::assets {
std::string_view libraryModels();
}

namespace jternary::run {
namespace {

constexpr std::string_view kModelSuffix = "Model";
constexpr std::array<std::string_view, 6> kModelledPackages{
    "java.lang",          "java.util",       "java.util.concurrent.atomic",
    "java.util.function", "java.util.regex", "java.io"};

struct LoadedFile {
  explicit LoadedFile(std::string_view text)
      : program(std::move(*syntax::parse(std::string(text))), semantics::jdkLibrary()),
        typed(program.attribute(0)) {}

  semantics::Program program;
  semantics::TypedFile typed;
};

std::string replaced(std::string text, char from, char to) {
  std::replace(text.begin(), text.end(), from, to);
  return text;
}

bool declaresModel(std::string_view text, const std::string& name) {
  return text.find(concat({"class ", name})) != std::string_view::npos;
}

bool standsForAnyType(const Type& type) {
  return type.is(TypeKind::Variable) && type.parameter().name == "Any";
}

bool takesSameArguments(const semantics::MethodSymbol& model, const semantics::MethodSymbol& method,
                        bool allowsAny) {
  return model.isStatic() == method.isStatic() &&
         std::equal(model.parameters.begin(), model.parameters.end(), method.parameters.begin(),
                    method.parameters.end(), [&](const Type& left, const Type& right) {
                      return standsForAnyType(left) ? allowsAny : erasure(left) == erasure(right);
                    });
}

}  // namespace

const ClassInfo* modelledClass(const semantics::ClassSymbol& model) {
  const std::string& name = model.info->name;
  if (model.enclosing != nullptr || !name.ends_with(kModelSuffix)) return nullptr;
  const std::string modelled = replaced(name.substr(0, name.size() - kModelSuffix.size()), '_', '.');
  for (const ClassInfo* info : jdkClasses().named(modelled)) {
    if (contains(kModelledPackages, info->packageName)) return info;
  }
  return nullptr;
}

const semantics::MethodSymbol* modelOfMethod(const semantics::ClassSymbol& model,
                                             const semantics::MethodSymbol& method) {
  for (const bool allowsAny : {false, true}) {
    for (const semantics::MethodSymbol& candidate : model.methodsNamed(method.name)) {
      if (!candidate.isAbstract() && takesSameArguments(candidate, method, allowsAny)) return &candidate;
    }
  }
  // One `of(Object...)` stands for the overloads that take one element, two, and so on.
  const auto named = model.methodsNamed(method.name);
  const bool takesAnyNumber = method.name == "of" && named.size() == 1 && named.front().isVariableArity;
  return takesAnyNumber ? &named.front() : nullptr;
}

const std::vector<std::string_view>& modelSources() {
  static const std::vector<std::string_view> kSources = [] {
    std::vector<std::string_view> sources;
    const std::string_view all = assets::libraryModels();
    for (std::size_t heading = 0; heading != std::string_view::npos;) {
      const std::size_t begin = all.find('\n', heading + 1);
      heading = all.find("\n@@ ", begin);
      sources.push_back(all.substr(begin + 1, heading - begin));
    }
    return sources;
  }();
  return kSources;
}

const semantics::TypedFile& modelFile(std::size_t position) {
  thread_local std::vector<std::unique_ptr<LoadedFile>> files(modelSources().size());
  if (!files[position]) files[position] = std::make_unique<LoadedFile>(modelSources()[position]);
  return files[position]->typed;
}

Model findModel(const ClassInfo& libraryClass) {
  if (!contains(kModelledPackages, libraryClass.packageName)) return {};
  const std::string name = concat({replaced(libraryClass.name, '.', '_'), kModelSuffix});
  for (std::size_t i = 0; i < modelSources().size(); ++i) {
    if (!declaresModel(modelSources()[i], name)) continue;
    const semantics::TypedFile& file = modelFile(i);
    for (const syntax::Class* declaration : file.tree().unit().classes) {
      if (declaration->name == name) return {&file, file.info(*declaration).classSymbol};
    }
  }
  return {};
}

}  // namespace jternary::run
