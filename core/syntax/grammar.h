#pragma once

#include <tree_sitter/api.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace jternary::syntax {

/// The rules of tree-sitter-java that the builder tells apart, in the order of their names.
enum class Symbol : std::uint8_t {
  AnnotatedType,
  Annotation,
  AnnotationTypeDeclaration,
  AnnotationTypeElementDeclaration,
  ArgumentList,
  ArrayAccess,
  ArrayCreationExpression,
  ArrayInitializer,
  ArrayType,
  AssertStatement,
  AssignmentExpression,
  Asterisk,
  BinaryExpression,
  Block,
  BooleanType,
  BreakStatement,
  CastExpression,
  CatchClause,
  CatchType,
  ClassBody,
  ClassDeclaration,
  ClassLiteral,
  CompactConstructorDeclaration,
  ConstantDeclaration,
  ConstructorBody,
  ConstructorDeclaration,
  ContinueStatement,
  DecimalIntegerLiteral,
  Dimensions,
  DimensionsExpr,
  DoStatement,
  ElementValueArrayInitializer,
  ElementValuePair,
  EnhancedForStatement,
  EnumBodyDeclarations,
  EnumConstant,
  EnumDeclaration,
  ExpressionStatement,
  ExtendsInterfaces,
  False,
  FieldAccess,
  FieldDeclaration,
  FinallyClause,
  FloatingPointType,
  ForStatement,
  FormalParameter,
  FormalParameters,
  GenericType,
  Guard,
  Identifier,
  IfStatement,
  ImportDeclaration,
  InferredParameters,
  InstanceofExpression,
  IntegralType,
  InterfaceDeclaration,
  LabeledStatement,
  LambdaExpression,
  LocalVariableDeclaration,
  MarkerAnnotation,
  MethodDeclaration,
  MethodInvocation,
  MethodReference,
  Modifiers,
  ModuleDeclaration,
  NullLiteral,
  ObjectCreationExpression,
  PackageDeclaration,
  ParenthesizedExpression,
  Pattern,
  Permits,
  RecordDeclaration,
  RecordPattern,
  RecordPatternComponent,
  Resource,
  ResourceSpecification,
  ReturnStatement,
  ScopedIdentifier,
  ScopedTypeIdentifier,
  SpreadParameter,
  StaticInitializer,
  Super,
  SuperInterfaces,
  Superclass,
  SwitchExpression,
  SwitchLabel,
  SwitchRule,
  SynchronizedStatement,
  TernaryExpression,
  This,
  ThrowStatement,
  True,
  TryStatement,
  TryWithResourcesStatement,
  TypeArguments,
  TypeBound,
  TypeIdentifier,
  TypeParameters,
  TypePattern,
  UnaryExpression,
  UnderscorePattern,
  UpdateExpression,
  VariableDeclarator,
  VoidType,
  WhileStatement,
  Wildcard,
  YieldStatement,
  /// Any other rule.
  Other,
  /// A keyword or punctuation.
  Anonymous,
  Error,
  /// No node at all.
  Absent
};

/// A node of tree-sitter's concrete tree.
struct Concrete {
  TSNode node{};
  Symbol symbol = Symbol::Absent;

  bool is(Symbol other) const { return symbol == other; }
  explicit operator bool() const { return !is(Symbol::Absent); }
};

Concrete concreteOf(TSNode node);

/// The children of a concrete node. Asking for one that is not there gives an absent node.
class Children {
public:
  explicit Children(std::vector<Concrete> items) : items_(std::move(items)) {}

  Concrete operator[](std::size_t index) const { return index < items_.size() ? items_[index] : Concrete{}; }
  Concrete last() const { return (*this)[items_.size() - 1]; }
  /// The size if there is none.
  std::size_t indexOf(Symbol symbol) const;
  Concrete find(Symbol symbol) const { return (*this)[indexOf(symbol)]; }
  void remove(Symbol symbol);
  std::size_t size() const { return items_.size(); }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }

private:
  std::vector<Concrete> items_;
};

using ConcreteTree = std::unique_ptr<TSTree, void (*)(TSTree*)>;

enum class OnError : std::uint8_t { Stop, Recover };

/// Null if it stopped, or if recovering from errors takes far more steps than the text has bytes.
ConcreteTree parseConcrete(const std::string& text, OnError onError);

}  // namespace jternary::syntax
