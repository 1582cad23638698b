#pragma once

#include <cstdint>
#include <string>

#include "core/syntax/nodes.h"

namespace jternary::semantics {

enum class Missing : std::uint8_t {
  /// A class, variable or package.
  Name,
  /// A method that takes the call's arguments.
  Method,
  /// A supertype of `subtype`. The name may be empty.
  Supertype,
  /// Those of a call of the named method.
  TypeArguments,
  /// That of the named variable or expression. The name may be empty.
  Type,
  /// Loose code has a `return`.
  EnclosingMethod,
  /// Nothing more can be said about it.
  Target,
  InferredTarget,
  /// Whether an operand is a constant expression.
  Constancy,
  SoundOperand,
  SoundStatement,
  /// The work on the types passed a limit.
  Effort
};

/// What the analysis lacks to type a conditional, and where. wording.h puts it into words.
struct UnknownReason {
  Missing missing = Missing::Type;
  /// In the conditional's own file.
  const syntax::Node* place = nullptr;
  std::string name = {};
  std::string subtype = {};
  /// For a supertype: the name that it may declare.
  std::string member = {};
  /// It is the target that lacks this, and no operand.
  bool isOfTarget = false;
};

}  // namespace jternary::semantics
