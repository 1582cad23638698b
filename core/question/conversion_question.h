#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/conversions/apply.h"
#include "core/question/question.h"

namespace jternary {

/// One cell of the Conversions view.
struct ConversionScenario {
  /// An operand, so `double=1e20` tries a value.
  std::string from = "int";
  std::string to = "float";
  /// Assignment, LooseInvocation or Casting.
  ConversionContext context = ConversionContext::Assignment;
  int java = kDefaultRelease;

  bool operator==(const ConversionScenario&) const = default;
};

struct ConversionAnswer {
  QuestionOperand from;
  Type to;
  ConversionContext context = ConversionContext::Assignment;
  Edition edition = Edition::Java8;
  std::optional<std::string> missingInEdition;
  std::optional<Refusal> refusal;
  ConversionChain conversions;
  /// Starts with the given value, or a sample that shows what the conversion can do.
  ConversionTrace trace;
  /// Whether any value of the source type does.
  bool mayThrow = false;
  bool mayLoseInformation = false;

  bool compiles() const { return !missingInEdition && !refusal; }
};

Result<ConversionAnswer> answerConversion(const ConversionScenario& scenario);
ConversionAnswer answerConversion(const QuestionOperand& from, const Type& to, ConversionContext context,
                                  Edition edition);

/// Whether a number came out as another number.
bool losesInformation(const ConversionTrace& trace);

/// The rows and columns of the view: primitives, wrappers, `Number`, `String` and `Object`.
std::vector<std::string> standardConversionTypes();

}  // namespace jternary
