// Supplies the start of what a fragment was cut from. repair.cpp supplies the end.

#include <algorithm>

#include "core/base/text.h"
#include "core/syntax/tokens.h"

namespace jternary::syntax {
namespace {

/// `case A -> c ? a : b;` and a case that yields can only be those of a switch expression.
bool givesValue(const Tokens& tokens, std::size_t label) {
  int depth = 0;
  bool isRuleValue = false;
  for (std::size_t index = label; index < tokens.size(); ++index) {
    const Token& token = tokens[index];
    if (token.is("yield")) return true;
    if (token.isOneOf("([{")) ++depth;
    if (token.isOneOf(")]}")) --depth;
    if (depth != 0) continue;
    if (isRuleValue && isQuestionMarkAt(tokens, index)) return true;
    const bool isAssignment =
        token.is('=') && !tokenAt(tokens, index - 1).isOneOf("=!<>") && !tokenAt(tokens, index + 1).is('=');
    if (token.is(';') || token.is("throw") || isAssignment) isRuleValue = false;
    if (token.is('-') && tokenAt(tokens, index + 1).is('>')) isRuleValue = true;
  }
  return false;
}

/// Each rule fires only on a sequence of tokens that no valid program has.
class StartSupplier {
public:
  explicit StartSupplier(const Tokens& tokens) : tokens_(tokens) {}

  Tokens run(FragmentStart start) {
    if (start == FragmentStart::InArguments) openCalls();
    supplyLeftOperand();
    for (; index_ < tokens_.size(); ++index_) {
      if (depth_ == 0 && closesWhatIsCutOff()) continue;
      if (depth_ == 0) supplyStatement();
      const Token& token = tokens_[index_];
      if (token.isOneOf("([{")) ++depth_;
      if (token.isOneOf(")]}") && depth_ > 0) --depth_;
      hasIf_ = hasIf_ || (depth_ == 0 && token.is("if"));
      hasTry_ = hasTry_ || (depth_ == 0 && token.is("try"));
      supplied_.push_back(token);
    }
    return std::move(supplied_);
  }

private:
  const Token& ahead(std::size_t count) const { return tokenAt(tokens_, index_ + count); }
  const Token& last() const { return tokenAt(supplied_, supplied_.size() - 1); }

  /// `_` stands for what is left out.
  void supply(std::string_view spellings) {
    for (const std::string_view spelling : split(spellings, ' '))
      supplied_.push_back(insertedToken(spelling == "_" ? kLeftOut : spelling, ahead(0).range.begin));
  }

  /// One for each `)` that closes nothing in the first statement, and at least one. `) {` ends that of an
  /// `if`.
  void openCalls() {
    int depth = 0;
    int lowest = -1;
    bool endsCondition = false;
    for (const Token& token : tokens_) {
      endsCondition = depth < 0 && depth == lowest && token.is('{') && (&token - 1)->is(')');
      if (endsCondition || (depth <= 0 && token.isOneOf(";}"))) break;
      if (token.isOneOf("({")) ++depth;
      if (token.isOneOf(")}")) lowest = std::min(lowest, --depth);
    }
    for (; depth_ < std::min(-lowest, kMostCalls); ++depth_)
      supply(endsCondition && depth_ == 0 ? "if (" : "_ (");
  }

  void supplyLeftOperand() {
    const Token& first = ahead(0);
    const bool isArrow = first.is('-') && ahead(1).is('>');
    const bool isSum = first.is('+') && ahead(1).followsSpace;
    if (first.is(':') || isArrow) {
      index_ = isArrow ? 2 : 1;
      supply(depth_ == 0 ? "_ =" : "_ ,");
    } else if (isSum || first.isOneOf(".,?=&|*/%^)")) {
      supply("_");
    }
  }

  /// A `}` at the start of a line ends a block whose start is cut off, as the `);` after it may end a call.
  bool closesWhatIsCutOff() {
    const bool isClosing =
        ahead(0).is('}') ? ahead(0).startsLine || isInClosers_ : isInClosers_ && ahead(0).is(')');
    if (isClosing && !isInClosers_ && !supplied_.empty() && !last().isOneOf(";}"))
      supplied_.push_back(insertedToken(";", last().range.end));
    isInClosers_ = isClosing;
    if (isClosing) hasIf_ = hasTry_ = false;
    return isClosing;
  }

  void supplyStatement() {
    const Token& token = ahead(0);
    if (!supplied_.empty() && !last().isOneOf(";}")) return;
    if (token.is("else") && !hasIf_) {
      supply("if ( _ ) ;");
    } else if (token.isWordAmong({"catch", "finally"}) && !hasTry_) {
      supply("try { }");
      hasTry_ = true;
    } else if (token.is("case") || (token.is("default") && ahead(1).isOneOf(":-"))) {
      supply(givesValue(tokens_, index_) ? "_ = switch ( _ ) {" : "switch ( _ ) {");
      ++depth_;
    }
  }

  static constexpr int kMostCalls = 16;

  const Tokens& tokens_;
  Tokens supplied_;
  std::size_t index_ = 0;
  int depth_ = 0;
  bool hasIf_ = false;
  bool hasTry_ = false;
  bool isInClosers_ = false;
};

}  // namespace

bool isWholeFile(const Tokens& tokens) {
  int depth = 0;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const Token& token = tokens[index];
    if (token.is('{')) ++depth;
    if (token.is('}')) depth = std::max(0, depth - 1);
    const Token& before = tokenAt(tokens, index - 1);
    const Token& next = tokenAt(tokens, index + 1);
    if (depth > 0 || next.kind != TokenKind::Word || before.is('.')) continue;
    const bool declaresRecord = token.is("record") && tokenAt(tokens, index + 2).isOneOf("(<");
    // JLS 7.3: a compact compilation unit.
    const bool isCompact = token.is("void") && next.is("main") && !before.is("static");
    if (declaresRecord || isCompact || token.isWordAmong({"package", "class", "interface", "enum"}))
      return true;
  }
  return tokenAt(tokens, 0).isWordAmong({"module", "open"}) && tokenAt(tokens, 1).kind == TokenKind::Word;
}

Tokens withFragmentStart(const Tokens& tokens, FragmentStart start) {
  return StartSupplier(tokens).run(start);
}

}  // namespace jternary::syntax
