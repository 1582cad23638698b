// Keeps the models sound, and the list in docs/run.md true.
#include <gtest/gtest.h>

#include <fstream>
#include <set>
#include <sstream>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/run/models.h"
#include "core/run/natives.h"
#include "core/semantics/wording.h"
#include "core/types/class_table.h"

namespace jternary::run {
namespace {

bool standsForMemberOf(const ClassInfo& info, const MethodSymbol& model, const semantics::TypedFile& file) {
  const auto isModelled = [&](const MethodSymbol& method) {
    return modelOfMethod(*model.owner, method) == &model;
  };
  const auto inherits = [&](const Type& supertype) {
    return standsForMemberOf(supertype.classInfo(), model, file);
  };
  return anyOf(file.classOf(info).methodsNamed(model.name), isModelled) || anyOf(info.supertypes, inherits) ||
         anyOf(file.classOf(objectType().classInfo()).methodsNamed(model.name), isModelled);
}

bool isForUsers(semantics::Modifiers modifiers) {
  return !modifiers.has(semantics::Modifier::Private) && !modifiers.has(semantics::Modifier::Protected);
}

std::string rowOf(const ClassSymbol& model, const semantics::TypedFile& file) {
  const ClassInfo& info = *modelledClass(model);
  std::set<std::string> names;
  for (const MethodSymbol& method : model.methods) {
    if (method.declaration == nullptr || !isForUsers(method.modifiers)) continue;
    EXPECT_TRUE(standsForMemberOf(info, method, file)) << info.name << " has no " << erasedSignature(method);
    names.emplace(method.isConstructor() ? "new" : method.name);
  }
  for (const VariableSymbol& field : model.fields) {
    if (isForUsers(field.modifiers)) names.emplace(field.name);
  }
  return concat({"| `", info.name, "` | ", join({names.begin(), names.end()}, ", "), " |\n"});
}

TEST(Library, IsTypedThroughout) {
  for (std::size_t i = 0; i < modelSources().size(); ++i) {
    const semantics::TypedFile& file = modelFile(i);
    const auto textAt = [&](syntax::Range range) { return file.tree().text().substr(range.begin, 100); };
    for (const auto& error : file.tree().errors())
      ADD_FAILURE() << error.message << " at " << textAt(error.range);
    for (const auto& error : file.errors())
      ADD_FAILURE() << plainText(describe(error)) << " at " << textAt(error.range);
    syntax::walk(file.tree().unit(), [&](const Node& node) {
      const semantics::NodeInfo& info = file.info(node);
      if (node.isExpression() && !info.isTypeName && !node.is<syntax::ConstructorCall>()) {
        EXPECT_FALSE(info.type.isUnknown()) << file.tree().textOf(node) << " at " << textAt(node.range);
      }
      if (const auto* method = node.as<syntax::Method>(); method != nullptr && method->body == nullptr) {
        EXPECT_TRUE(info.method->isAbstract() || nativeNamed(method->name) != nullptr) << method->name;
      }
      return true;
    });
  }
}

TEST(Library, IsWhatTheManualLists) {
  std::set<std::string> rows;
  for (std::size_t i = 0; i < modelSources().size(); ++i) {
    const semantics::TypedFile& file = modelFile(i);
    for (const syntax::Class* declaration : file.tree().unit().classes) {
      const ClassSymbol& symbol = *file.info(*declaration).classSymbol;
      ASSERT_EQ(modelledClass(symbol) != nullptr, declaration->name.ends_with("Model")) << declaration->name;
      if (modelledClass(symbol) != nullptr) rows.insert(rowOf(symbol, file));
    }
  }
  const std::string table = "| Class | Members |\n|---|---|\n" + join({rows.begin(), rows.end()}, "") + "\n";
  std::ostringstream manual;
  manual << std::ifstream(JTERNARY_TESTS_FOLDER "/../docs/run.md").rdbuf();
  EXPECT_NE(manual.str().find(table), std::string::npos) << "docs/run.md should hold this table:\n" << table;
}

}  // namespace
}  // namespace jternary::run
