#pragma once

#include <cstddef>
#include <deque>
#include <list>
#include <optional>
#include <unordered_map>

#include "core/semantics/library/class_path.h"
#include "core/semantics/library/hierarchy_cost.h"
#include "core/semantics/lookup/scope.h"

namespace jternary::semantics {

/// The declaration of a class that Lombok generates. It is in no tree, and has no members.
struct GeneratedClass {
  syntax::Class node;
  std::vector<const syntax::TypeParameter*> typeParameters;
};

/// A class of the source, and the storage of what it declares.
struct SourceClass {
  enum class Stage : std::uint8_t { Entered, FindingSupertypes, HasRawSupertypes, HasHeader };

  ClassSymbol symbol;
  /// Unused where the source is that of a class of the JDK, which keeps the table's identity.
  ClassInfo ownInfo;
  Scope scope;
  std::list<TypeParameter> typeParameters;
  Stage stage = Stage::Entered;
  HierarchyCost cost;
  std::list<std::string> generatedNames;
  std::list<VariableSymbol> generatedFields;
  std::list<GeneratedClass> generatedClasses;

  bool hasSupertypes() const { return stage == Stage::HasRawSupertypes || stage == Stage::HasHeader; }
};

/// The classes of a program, or the local ones of one file on top of them. A program's are filled in
/// three passes: names, headers, members. After that nothing changes, and any thread may read them.
class Declarations final : public ClassLibrary {
public:
  /// A program's, on top of the compiled classes that it may use.
  explicit Declarations(const ClassLibrary& library, const OpenClassPath& openClassPath = {});
  /// One file's local classes.
  explicit Declarations(const Declarations* program) : library_(*program), program_(program) {}
  Declarations(const Declarations&) = delete;
  Declarations& operator=(const Declarations&) = delete;

  /// Null for a program's own.
  const Declarations* program() const { return program_; }

  void enterFile(const syntax::Unit& unit, const lombok::Config* lombokConfig);
  void completeHeaders();
  std::size_t classCount() const { return classes_.size(); }
  /// Different classes may be completed at the same time.
  void completeMembers(std::size_t index);

  /// All passes for a local or anonymous class. Only the latter takes `supertype`.
  const ClassSymbol& declareLocal(const syntax::Class& node, Scope& scope, const Type& supertype = {});

  /// Storage that lasts as long as the types and symbols which point into it.
  Scope& newScope(const Scope& outer) { return scopes_.emplace_back(outer.nested()); }
  VariableSymbol& newVariable() { return variables_.emplace_back(); }
  const TypeParameter& newInferenceVariable() { return inferenceVariables_.emplace_back(); }

  const ClassInfo* topLevelClass(std::string_view packageName, std::string_view name) const override;
  bool hasPackage(std::string_view name) const override;
  const ClassSymbol& classOf(const ClassInfo& info) const override;
  const ClassSymbol& classOf(const syntax::Class& node) const;
  /// Whether any file of the program imports a class that cannot be found.
  bool lacksImportedClass() const {
    return program_ != nullptr ? program_->lacksImportedClass() : lacksImportedClass_;
  }
  bool isDeclaredTwice(std::string_view packageName, std::string_view name) const;
  /// The classes that `info` extends, which a header may need before the pass has reached `info`.
  const std::vector<Type>& supertypesOf(const ClassInfo& info);

private:
  SourceClass& enter(const syntax::Class& node, const Scope& outer, const SourceClass* owner, bool isLocal);
  void resolveImports(const syntax::Unit& unit, FileScope& file) const;
  const ClassInfo* classByCanonicalName(std::string_view name) const;
  const ClassInfo* twinInLibrary(const SourceClass& source, const SourceClass* owner) const;
  void findSupertypes(SourceClass& source);
  void addSupertype(SourceClass& source, const Type& supertype);
  void completeHeader(SourceClass& source);
  std::optional<HierarchyCost> costOf(const ClassInfo& info);
  std::optional<const ClassInfo*> classHidingFile(std::string_view binaryName) const;
  void addPermittedSubclasses(SourceClass& source);
  const SourceClass* find(const ClassInfo& info) const;

  struct File {
    FileScope names;
    Scope scope;
  };

  const ClassLibrary& library_;
  std::unique_ptr<ClassLibrary> classPath_;
  const Declarations* program_ = nullptr;
  std::deque<File> files_;
  std::deque<SourceClass> classes_;
  std::deque<Scope> scopes_;
  std::deque<VariableSymbol> variables_;
  std::deque<TypeParameter> inferenceVariables_;
  std::unordered_map<const ClassInfo*, SourceClass*> byInfo_;
  std::unordered_map<const syntax::Class*, const SourceClass*> byNode_;
  /// Null for a class that several files declare.
  std::unordered_map<std::string_view, std::unordered_map<std::string_view, const ClassInfo*>> packages_;
  int depth_ = 0;
  bool lacksImportedClass_ = false;
};

/// Fills in the fields and methods, with those that the language implies.
void declareMembers(SourceClass& source, Declarations& declarations);

}  // namespace jternary::semantics
