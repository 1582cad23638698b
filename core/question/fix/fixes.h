#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/question/answer.h"

namespace jternary {

enum class FixKind : std::uint8_t {
  /// Converts the operands so that each reaches the context as it does with if/else.
  KeepOperands,
  /// A statement, where no conditional can behave like one.
  IfElse,
  /// Spells out the conversion that happens anyway, as EXP55-J asks.
  ExplicitConversion,
  /// Casts the wider operand to the other's type, which can lose information.
  Narrowing
};

struct Fix {
  FixKind kind;
  /// The types that each operand is converted to, in order.
  PerSide<std::vector<Type>> casts;
  /// Each operand rewritten. For IfElse they are unchanged.
  PerSide<std::string> operands;
};

/// The casts that take a value of type `from` to `to`. No one cast both changes a number and boxes it,
/// or unboxes and narrows.
std::vector<Type> castsBetween(const Type& from, const Type& to);

/// The operand's code with the casts applied. `spell` names a type.
std::string castCode(const QuestionOperand& operand, const std::vector<Type>& casts,
                     std::string (*spell)(const Type&));

/// Best first. KeepOperands is offered only after the engine has found it equal to the if/else.
std::vector<Fix> suggestFixes(const Answer& answer);

}  // namespace jternary
