// Usage: type_conditionals RELEASE together|apart everything|conditionals|errors < LIST_OF_FILES
// Prints a line for each conditional, error and typed call: FILE, LINE:COLUMN, what it is and a text, between
// tabs. `errors` reads everything, and prints only the errors.

#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include "core/semantics/program.h"
#include "core/semantics/wording.h"
#include "core/types/type_names.h"

namespace {

using namespace jternary;

void printLine(const std::string& path, syntax::Position at, const char* kind, const std::string& text) {
  std::cout << path << '\t' << at.line << ':' << at.column << '\t' << kind << '\t' << text << '\n';
}

void printErrors(const std::string& path, const semantics::TypedFile& file) {
  for (const syntax::Diagnostic& error : file.tree().errors()) {
    printLine(path, file.lines().positionOf(error.range.begin), "syntax", error.message);
  }
  for (const semantics::CompileError& error : file.errors()) {
    printLine(path, file.lines().positionOf(error.range.begin), "error", backtickedText(describe(error)));
  }
}

void printTypes(const std::string& path, const semantics::TypedFile& file) {
  for (const semantics::TypedConditional& conditional : file.conditionals()) {
    if (conditional.isTyped()) {
      printLine(path, conditional.position, "type", qualifiedTypeName(conditional.derivation.type));
    } else {
      printLine(path, conditional.position, "unknown",
                conditional.unknownReason ? describe(*conditional.unknownReason) : "");
    }
  }
  syntax::walk(file.tree().unit(), [&](const syntax::Node& node) {
    const auto* call = node.as<syntax::Call>();
    if (call != nullptr && !mentionsUnknown(file.typeOf(node))) {
      printLine(path, file.lines().positionOf(node.range.end - 1), "call",
                qualifiedTypeName(file.typeOf(node)));
    }
    return true;
  });
}

void printProgram(const std::vector<std::string>& paths, Edition edition, std::string_view mode) {
  const auto coverage =
      mode == "conditionals" ? syntax::Coverage::Conditionals : syntax::Coverage::Everything;
  std::vector<std::string> parsed;
  std::vector<syntax::Tree> trees;
  for (const std::string& path : paths) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    auto tree = syntax::parse(text.str(), coverage);
    if (tree) {
      parsed.push_back(path);
      trees.push_back(std::move(*tree));
    } else {
      printLine(path, {}, "syntax", tree.error().message);
    }
  }
  const semantics::Program program(std::move(trees), semantics::jdkLibrary(edition));
  for (std::size_t i = 0; i < parsed.size(); ++i) {
    const semantics::TypedFile file = program.attribute(i, edition);
    printErrors(parsed[i], file);
    if (mode != "errors") printTypes(parsed[i], file);
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3) return 2;
  const Edition edition = editionOf(std::stoi(arguments[0]));
  std::vector<std::string> paths;
  for (std::string path; std::getline(std::cin, path);) paths.push_back(path);
  if (arguments[1] == "together") {
    printProgram(paths, edition, arguments[2]);
  } else {
    for (const std::string& path : paths) printProgram({path}, edition, arguments[2]);
  }
}
