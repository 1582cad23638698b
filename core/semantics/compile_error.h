#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/conversions/contexts.h"
#include "core/syntax/nodes.h"

namespace jternary::semantics {

// Why the compiler rejects code. wording.h puts each into words.
namespace cause {

struct Inconvertible {
  Type from;
  Type to;
  Refusal refusal = Refusal::Unrelated;
};

struct BadOperands {
  /// Empty for a unary operator other than `++` and `--`.
  std::string_view operatorToken;
  std::vector<Type> types;
};

struct BadLiteral {
  Error error;
};

struct NoOverload {
  std::string name;
  /// Nothing if one of them has no type of its own.
  std::optional<std::vector<Type>> arguments;
  /// Several apply, and none is the most specific.
  bool isAmbiguous = false;
};

/// In Java 1.4.
struct IncompatibleOperands {
  Type second;
  Type third;
};

struct VoidOperand {};
struct FunctionWithoutInterface {};
struct VarOfNull {};

}  // namespace cause

using ErrorCause = std::variant<cause::Inconvertible, cause::BadOperands, cause::BadLiteral,
                                cause::NoOverload, cause::IncompatibleOperands, cause::VoidOperand,
                                cause::FunctionWithoutInterface, cause::VarOfNull>;

struct CompileError {
  syntax::Range range;
  ErrorCause cause;
  /// The conditional that it is about, if any.
  const syntax::Conditional* conditional = nullptr;
};

}  // namespace jternary::semantics
