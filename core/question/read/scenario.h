#pragma once

#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/question/question.h"

namespace jternary {

/// A question in the words that links, the command and the JS API share.
struct Scenario {
  std::string second = "char";
  std::string third = "int";
  std::string context = "alone";
  int java = kDefaultRelease;

  bool operator==(const Scenario&) const = default;
};

/// An error names the key that is wrong. What is only too new for the edition, such as type arguments in
/// Java 1.4, is no error: the answer says that it does not compile.
Result<Question> readScenario(const Scenario& scenario);

/// `TYPE`, `TYPE=VALUE`, a constant expression, `null`, or `id(OPERAND)` for a generic method call.
Result<QuestionOperand> readOperand(std::string_view text, Side side = Side::Second);
Result<Context> readContext(std::string_view text);
/// `8`, `17`, `1.4`.
Result<int> readRelease(std::string_view text);

/// An operand's text taken apart for editing: `Integer=null` is `Integer` and `null`.
/// An expression has an empty type.
struct OperandParts {
  std::string type;
  std::string value;
};
OperandParts splitOperand(std::string_view text);

}  // namespace jternary
