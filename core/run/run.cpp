#include "core/run/run.h"

#include "core/base/text.h"
#include "core/run/machine.h"
#include "core/semantics/wording.h"
#include "core/types/class_table.h"

namespace jternary::run {
namespace {

struct EntryPoint {
  const ClassSymbol* mainClass = nullptr;
  const MethodSymbol* main = nullptr;
};

const MethodSymbol* mainMethodOf(const ClassSymbol& symbol) {
  const MethodSymbol* found = nullptr;
  for (const MethodSymbol& method : symbol.methodsNamed("main")) {
    if (method.declaration == nullptr || method.declaration->body == nullptr) continue;
    if (!method.isStatic() && symbol.declaration->form != syntax::ClassForm::Snippet) continue;
    if (method.parameters == std::vector{Type::arrayOf(stringType())}) return &method;
    if (method.parameters.empty()) found = &method;
  }
  return found;
}

bool hasLooseStatements(const syntax::Class& snippet) {
  const auto* loose = snippet.members.empty() ? nullptr : snippet.members.back()->as<syntax::Initializer>();
  return loose != nullptr && !loose->body->statements.empty();
}

/// A snippet's `main`; else the first class's that has one, a public class before the others; else the
/// snippet's statements.
EntryPoint findEntryPoint(const semantics::TypedFile& file) {
  const syntax::Unit& unit = file.tree().unit();
  const ClassSymbol* snippet = unit.snippet == nullptr ? nullptr : file.info(*unit.snippet).classSymbol;
  if (const MethodSymbol* main = snippet == nullptr ? nullptr : mainMethodOf(*snippet))
    return {snippet, main};
  EntryPoint found;
  syntax::walk(unit, [&](const Node& node) {
    const ClassSymbol* symbol = node.is<syntax::Class>() ? file.info(node).classSymbol : nullptr;
    const MethodSymbol* main = symbol == nullptr ? nullptr : mainMethodOf(*symbol);
    const bool isPublic = symbol != nullptr && symbol->enclosing == nullptr &&
                          symbol->modifiers.has(semantics::Modifier::Public);
    if (main != nullptr && (found.main == nullptr || isPublic)) found = {symbol, main};
    return symbol != nullptr || node.is<syntax::Unit>();
  });
  if (found.main == nullptr && snippet != nullptr && hasLooseStatements(*unit.snippet))
    found.mainClass = snippet;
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

}  // namespace

RunResult runFile(const semantics::TypedFile& file, const Limits& limits) {
  if (const auto& errors = file.tree().errors(); !errors.empty())
    return notCompiled(file, errors[0].message, errors[0].range);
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
