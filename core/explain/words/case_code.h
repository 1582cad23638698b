#pragma once

#include <string>
#include <vector>

#include "core/explain/explanation.h"
#include "core/question/answer.h"
#include "core/question/fix/casts.h"

// The pieces of Java that the explanation shows and the runnable program is made of.
namespace jternary {

/// `char a = 'A';`, or nothing for an operand that reads no variable.
CodeLine declarationOf(const QuestionOperand& operand, Side side, const Value& value, Edition edition,
                       TypeSpelling spell);

CodePiece operandPiece(const QuestionOperand& operand, Side side);

/// The whole statement around an expression, with the declaration of its result.
CodeLine statementOf(const Context& context, CodeLine expression, bool bindsLoosely);

/// `long x`, `Object... x`.
std::string parameterCode(const Parameter& parameter, TypeSpelling spell);

std::string conditionalCode(const Question& question, const PerSide<std::string>& operands);

/// The statement that uses the expression. Where it has a result, that is assigned to `r`, which is not
/// declared here. Alone, it is the bare expression.
std::string useInContext(const Context& context, const std::string& expression, bool bindsLoosely,
                         TypeSpelling spell);

/// The type that `r` is declared with; empty if the context has no `r`.
std::string resultTypeCode(const Context& context, TypeSpelling spell);

inline constexpr std::string_view kGenericMethodCode = "static <T> T id(T value) { return value; }";
bool callsId(const QuestionOperand& operand);

}  // namespace jternary
