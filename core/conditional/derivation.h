#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/conversions/contexts.h"

namespace jternary {

/// The second operand is evaluated when the condition is true.
enum class Side : std::uint8_t { Second, Third };
inline constexpr std::array kSides{Side::Second, Side::Third};

constexpr Side opposite(Side side) { return side == Side::Second ? Side::Third : Side::Second; }

/// One value for each operand.
template <typename T>
struct PerSide {
  T second;
  T third;

  T& operator[](Side side) { return side == Side::Second ? second : third; }
  const T& operator[](Side side) const { return side == Side::Second ? second : third; }
};

enum class OperandForm : std::uint8_t {
  Plain,
  /// A call whose declared return type is the method's own type variable. It counts as a reference
  /// operand even where inference makes it a wrapper (JLS 15.25).
  GenericCall,
  /// Any other operand that is a reference whatever its type: a lambda, a method reference, or a
  /// reference conditional.
  Poly,
  /// A number or boolean whose type comes from a pattern variable of the condition. javac, unlike the JLS,
  /// counts it as a reference.
  PatternUse
};

/// A poly operand has the type that it got from the target, if there is one.
struct Operand : TypedExpression {
  OperandForm form = OperandForm::Plain;
};

/// JLS 15.25.1 to 15.25.3.
enum class ConditionalKind : std::uint8_t { Boolean, Numeric, Reference };

enum class Rule : std::uint8_t {
  SameType,
  PrimitiveAndWrapper,
  ByteAndShort,
  FittingConstant,
  Promotion,
  NullOperand,
  LeastUpperBound,
  /// Up to Java 1.4, in place of lub.
  Assignable,
  /// Since Java 8: a poly expression has the type of its target.
  TargetType
};

/// What came of trying a rule.
enum class Verdict : std::uint8_t {
  Applies,
  /// The operands do not have the types that the rule is about.
  OtherTypes,
  /// FittingConstant: the int operand is no constant expression.
  NotConstant,
  /// FittingConstant: the constant is not of type int.
  ConstantNotInt,
  ConstantOutOfRange,
  /// TargetType: the context has no target.
  NoTarget,
  /// TargetType: the JLS makes this a poly expression, but javac types it alone.
  StandaloneInJavac
};

struct RuleTrial {
  Rule rule;
  Verdict verdict;
  /// The operand that the verdict is about: the wrapper, the constant, the null, or the wider type.
  std::optional<Side> side = std::nullopt;
};

/// The context of a conditional that may give it a type: an assignment or an invocation.
struct Target {
  Type type;
  ConversionContext context = ConversionContext::Assignment;
};

enum class ConditionalError : std::uint8_t {
  UnknownOperand,
  VoidOperand,
  /// Up to Java 1.4, no rule covers these operands.
  IncompatibleOperands,
  /// An operand of a poly conditional does not fit the target; see `refusals`.
  OperandMissesTarget
};

/// How a conditional got its type.
struct Derivation {
  ConditionalKind kind = ConditionalKind::Reference;
  /// In order. If there is a type, the last one gave it.
  std::vector<RuleTrial> trials;
  /// Before capture conversion, as javac records it. Unknown if no rule applies.
  Type type;
  /// From each operand to `type`.
  PerSide<ConversionChain> conversions;
  PerSide<std::optional<Refusal>> refusals;
  std::optional<ConditionalError> error;

  /// The rule that gave the type.
  std::optional<Rule> rule() const;
  bool isPoly() const { return rule() == Rule::TargetType; }
};

}  // namespace jternary
