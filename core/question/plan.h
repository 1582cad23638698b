#pragma once

#include <optional>
#include <string>

#include "core/question/question.h"

namespace jternary {

/// What the context does with one expression.
struct Delivery {
  ConversionChain conversions;
  std::optional<Refusal> refusal;
  /// For Print and Call.
  std::optional<OverloadResolution> resolution;

  bool compiles() const { return !refusal && (!resolution || resolution->chosen()); }
};

/// All that the compiler decides about a question.
struct Plan {
  /// What in the question the edition does not have yet: "type arguments", "Optional".
  std::optional<std::string> missingInEdition;
  /// The conditional with no target. The grid shows this one.
  Derivation standalone;
  /// The conditional in its context.
  Derivation derivation;
  Delivery delivery;
  /// Each operand handed to the context directly, as if/else would.
  PerSide<Delivery> ifElse;
  /// An `int` or `long` operand keeps digits that the conditional's type lacks; see computedType().
  PerSide<bool> skipsRounding{};

  bool compiles() const { return !missingInEdition && !derivation.error && delivery.compiles(); }
  bool ifElseCompiles() const {
    return !missingInEdition && ifElse.second.compiles() && ifElse.third.compiles();
  }
};

Plan planQuestion(const Question& question);

/// For many questions about the same operands, whose deliveries need finding only once.
Plan planQuestion(const Question& question, PerSide<Delivery> ifElse);
Delivery deliver(const TypedExpression& expression, const Context& context, Edition edition);

}  // namespace jternary
