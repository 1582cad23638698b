#include "core/run/run.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/run/machine.h"
#include "core/semantics/lombok/annotations.h"
#include "core/semantics/lookup/members.h"
#include "core/semantics/wording.h"
#include "core/types/class_table.h"

namespace jternary::run {
namespace {

struct EntryPoint {
  const ClassSymbol* mainClass = nullptr;
  const MethodSymbol* main = nullptr;
};

/// JLS 12.1.4: it may be inherited, and one with a parameter comes first.
const MethodSymbol* mainMethodOf(const ClassSymbol& symbol, const semantics::TypedFile& file) {
  const bool isSnippet = symbol.declaration->form == syntax::ClassForm::Snippet;
  const MethodSymbol* found = nullptr;
  for (const ClassInfo* ancestor : semantics::Members::ancestorsOf(*symbol.info)) {
    for (const MethodSymbol& method : file.classOf(*ancestor).methodsNamed("main")) {
      if (method.declaration == nullptr || method.declaration->body == nullptr) continue;
      if (!isSnippet && method.modifiers.has(semantics::Modifier::Private)) continue;
      if (!isSnippet && !method.returnType.is(TypeKind::Void)) continue;
      if (!method.isStatic() && !symbol.modifiers.has(semantics::Modifier::Static)) continue;
      if (method.parameters == std::vector{Type::arrayOf(stringType())}) return &method;
      if (method.parameters.empty() && found == nullptr) found = &method;
    }
  }
  return found;
}

/// The higher, the likelier it is the class that `java` would be given.
int rankAsMainClass(const ClassSymbol& symbol, const MethodSymbol& main) {
  const bool isTopLevel = symbol.enclosing == nullptr;
  if (symbol.declaration->form == syntax::ClassForm::Compact) return 4;
  if (isTopLevel && symbol.modifiers.has(semantics::Modifier::Public)) return 4;
  if (isTopLevel && symbol.info->name == "Main") return 3;
  return main.isStatic() ? 2 : 1;
}

bool hasLooseStatements(const syntax::Class& snippet) {
  const auto* loose = snippet.members.empty() ? nullptr : snippet.members.back()->as<syntax::Initializer>();
  return loose != nullptr && !loose->body->statements.empty();
}

/// A snippet's `main`; else that of the likeliest class; else the snippet's statements.
EntryPoint findEntryPoint(const semantics::TypedFile& file) {
  const syntax::Unit& unit = file.tree().unit();
  const ClassSymbol* snippet = unit.snippet == nullptr ? nullptr : file.info(*unit.snippet).classSymbol;
  if (const MethodSymbol* main = snippet == nullptr ? nullptr : mainMethodOf(*snippet, file))
    return {snippet, main};
  EntryPoint found;
  int bestRank = 0;
  syntax::walk(unit, [&](const Node& node) {
    const ClassSymbol* symbol = node.is<syntax::Class>() ? file.info(node).classSymbol : nullptr;
    const MethodSymbol* main = symbol == nullptr ? nullptr : mainMethodOf(*symbol, file);
    const int rank = main == nullptr ? 0 : rankAsMainClass(*symbol, *main);
    if (rank > bestRank) found = {symbol, main};
    bestRank = std::max(rank, bestRank);
    return symbol != nullptr || node.is<syntax::Unit>();
  });
  const bool hasStaticMain = found.main != nullptr && found.main->isStatic();
  if (!hasStaticMain && snippet != nullptr && hasLooseStatements(*unit.snippet)) return {snippet};
  return found;
}

RunResult notCompiled(const semantics::TypedFile& file, std::string message,
                      std::optional<syntax::Range> range) {
  RunResult result;
  result.status = Status::CompileError;
  result.exitCode = 2;
  result.message = std::move(message);
  result.range = range;
  if (range) result.position = file.lines().positionOf(range->begin);
  result.branches.resize(file.conditionals().size());
  return result;
}

RunResult declined(const semantics::TypedFile& file, const std::string& reason, syntax::Range range) {
  RunResult result = notCompiled(file, "cannot run: " + reason, range);
  result.status = Status::NotModelled;
  result.exitCode = 3;
  return result;
}

const syntax::Annotation* firstLombokAnnotation(const syntax::Unit& unit) {
  const syntax::Annotation* first = nullptr;
  syntax::walk(unit, [&](const Node& node) {
    const auto* annotation = node.as<syntax::Annotation>();
    if (first == nullptr && annotation != nullptr && semantics::lombok::isLombok(*annotation, unit))
      first = annotation;
    return first == nullptr;
  });
  return first;
}

}  // namespace

RunResult runFile(const semantics::TypedFile& file, const Limits& limits) {
  if (const auto& errors = file.tree().errors(); !errors.empty())
    return notCompiled(file, errors[0].message, errors[0].range);
  for (const semantics::CompileError& error : file.errors()) {
    if (!std::holds_alternative<semantics::cause::PreviewFeature>(error.cause)) continue;
    return declined(file, backtickedText(describe(error)), error.range);
  }
  if (const syntax::Annotation* annotation = firstLombokAnnotation(file.tree().unit())) {
    return declined(file,
                    concat({"the code that Lombok generates for `@", annotation->name, "` is not modelled"}),
                    annotation->range);
  }
  if (const auto& errors = file.errors(); !errors.empty())
    return notCompiled(file, backtickedText(describe(errors[0])), errors[0].range);
  const EntryPoint entry = findEntryPoint(file);
  if (entry.mainClass == nullptr) {
    return notCompiled(file,
                       "there is nothing to run: add a `static void main(String[] args)`, or statements",
                       std::nullopt);
  }
  return Machine(file, limits).run(*entry.mainClass, entry.main);
}

}  // namespace jternary::run
