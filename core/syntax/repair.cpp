#include "core/base/text.h"
#include "core/syntax/tokens.h"

namespace jternary::syntax {
namespace {

/// An open bracket, and the state of the statement or expression directly inside it.
struct Frame {
  char closer = '}';
  Range opener;
  /// Braces around statements, or the parentheses of `for` and `try`.
  bool allowsSemicolon = true;
  int openConditionals = 0;
  /// After `=` or `return`, so what comes is an expression and no declaration.
  bool isInValue = false;
  /// The token before the bracket.
  std::string_view keyword = {};
};

std::string_view closerOf(const Frame& frame) {
  constexpr std::string_view kClosers = ")]}";
  return kClosers.substr(kClosers.find(frame.closer), 1);
}

/// Each rule fires only on a sequence of tokens that no valid program has.
class Repairer {
public:
  Repairer(const Tokens& tokens, std::vector<Diagnostic>& errors) : tokens_(tokens), errors_(errors) {}

  Tokens run(bool isFragment) {
    for (index_ = 0; index_ < tokens_.size(); ++index_) read(tokens_[index_]);
    if (isFragment) supplyFragmentEnd();
    while (frames_.size() > 1) closeFrame();
    completeExpression();
    return std::move(repaired_);
  }

private:
  const Token& ahead(std::size_t count) const { return tokenAt(tokens_, index_ + count); }
  const Token& behind(std::size_t count) const { return tokenAt(repaired_, repaired_.size() - count); }

  void read(const Token& token) {
    if (token.isOneOf(")]}")) {
      readCloser(token);
      return;
    }
    if (endsWithConditionalSymbol_ && !token.startsLine && token.isWordAmong({"throw", "return"})) {
      errors_.push_back(
          {token.range, concat({"`", token.spelling,
                                "` starts a statement, but an operand of a conditional must be a "
                                "value. Write an `if` statement instead"})});
      return;
    }
    if (endsWithConditionalSymbol_ && token.is('{')) {
      errors_.push_back(
          {token.range,
           "an operand of a conditional cannot be in braces. For an array, write `new int[] {…}` "
           "with its type. For statements, write an `if`"});
      supply({"new", kPlaceholder, "[", "]"});
    }
    if (token.is(';')) {
      endStatement();
    } else if (token.startsLine && isUnfinished() && startsStatement()) {
      endStatement();
      insert(";", "missing `;`");
    } else if (token.isOneOf(":,") && lacksOperand()) {
      insertOperand();
    }
    track(token);
    repaired_.push_back(token);
  }

  void track(const Token& token) {
    Frame& frame = frames_.back();
    const bool isColon = token.is(':') && !ahead(1).is(':') && !behind(1).is(':');
    endsWithConditionalSymbol_ = isQuestionMarkAt(tokens_, index_) || (isColon && frame.openConditionals > 0);
    if (endsWithConditionalSymbol_) frame.openConditionals += isColon ? -1 : 1;
    frame.isInValue = frame.isInValue || token.is('=') || token.is("return");
    if (token.is('(')) frames_.push_back({')', token.range, behind(1).isWordAmong({"for", "try"})});
    if (token.is('[')) frames_.push_back({']', token.range, false});
    if (token.is('{')) openBrace(token);
  }

  void openBrace(const Token& token) {
    const Frame& frame = frames_.back();
    const bool isInitializer = behind(1).isOneOf("=(") || (behind(1).is(']') && frame.isInValue) ||
                               (behind(1).isOneOf("]{,") && !frame.allowsSemicolon);
    frames_.push_back({'}', token.range, !isInitializer, 0, false, behind(1).spelling});
  }

  void readCloser(const Token& token) {
    // Only a brace may close past another brace. The search is bounded to stay linear on junk.
    std::size_t match = frames_.size() - 1;
    const std::size_t floor = match > kSearchDepth ? match - kSearchDepth : 0;
    while (match > floor && !token.is(frames_[match].closer) && frames_[match].closer != '}') --match;
    if (match == 0 || !token.is(frames_[match].closer)) {
      errors_.push_back({token.range, concat({"this `", token.spelling, "` closes nothing"})});
      return;
    }
    while (frames_.size() > match + 1) closeFrame();
    finishFrame();
    repaired_.push_back(token);
  }

  void finishFrame() {
    const Frame frame = frames_.back();
    const bool wasUnfinished = completeExpression() || frame.isInValue || isAfterInsertion();
    if (frame.closer == '}' && frame.allowsSemicolon && wasUnfinished && !behind(1).isOneOf(";{}")) {
      insert(";", "missing `;`");
    }
    frames_.pop_back();
    closedKeyword_ = frame.keyword;
    endsWithConditionalSymbol_ = false;
  }

  void closeFrame() {
    const Frame frame = frames_.back();
    finishFrame();
    if (frame.closer == '}') {
      errors_.push_back({frame.opener, "this `{` is never closed"});
      supply({"}"});
    } else {
      insert(closerOf(frame), concat({"missing `", closerOf(frame), "`"}));
    }
  }

  /// Closes what is open without an error. Only a conditional or an assignment that lacks a part is one.
  void supplyFragmentEnd() {
    if (behind(1).is(',') || (behind(1).isOneOf("+&|.") && lacksOperand())) supply({kLeftOut});
    while (true) {
      completeExpression();
      if (behind(1).is('}') && closedKeyword_ == "try") supply({"finally", "{", "}"});
      if (behind(1).is('}') && closedKeyword_ == "do") supply({"while", "(", kLeftOut, ")", ";"});
      if (frames_.size() == 1) return;
      const Frame frame = frames_.back();
      const bool isEnded = behind(1).isOneOf(";{") || (behind(1).is('}') && !frame.isInValue);
      if (frame.closer == '}' && frame.allowsSemicolon && !isEnded) supply({";"});
      supply({closerOf(frame)});
      frames_.pop_back();
      closedKeyword_ = frame.keyword;
    }
  }

  void supply(std::initializer_list<std::string_view> spellings) {
    for (const std::string_view spelling : spellings)
      repaired_.push_back(insertedToken(spelling, behind(1).range.end));
  }

  void endStatement() {
    while (!frames_.back().allowsSemicolon) closeFrame();
    completeExpression();
    frames_.back().isInValue = false;
  }

  bool completeExpression() {
    const std::size_t before = repaired_.size();
    if (lacksOperand()) insertOperand();
    for (int& open = frames_.back().openConditionals; open > 0; --open) {
      insert(":", "missing `:` and the third operand");
      insertOperand();
    }
    return repaired_.size() > before;
  }

  bool lacksOperand() const {
    const Token& last = behind(1);
    if (last.isOneOf("+-")) return last.followsSpace || behind(2).spelling != last.spelling;
    if (last.isOneOf("*.")) return !behind(2).is('.');
    if (last.is(',')) return frames_.back().closer == ')';
    return endsWithConditionalSymbol_ || last.isOneOf("=/%&|^!~");
  }

  bool isUnfinished() const {
    const Frame& frame = frames_.back();
    if (frame.closer == ')' && frame.allowsSemicolon) return false;
    if (lacksOperand()) return true;
    const Token& last = behind(1);
    const bool endsOperand = last.kind == TokenKind::Literal || last.isOneOf(")]") ||
                             (last.kind == TokenKind::Word && !last.isWordAmong({"instanceof", "final"}));
    return endsOperand && (frame.isInValue || frame.openConditionals > 0 || !frame.allowsSemicolon);
  }

  bool isAfterInsertion() const { return behind(1).range.begin == behind(1).range.end; }

  bool startsStatement() const {
    if (ahead(0).isWordAmong({"if", "for", "while", "do", "try", "return", "throw", "break", "continue",
                              "public", "protected", "private", "static"})) {
      return true;
    }
    if (ahead(0).is("System") && ahead(2).is("out") && ahead(3).is('.')) return !behind(1).isOneOf("?:+,");
    return startsDeclaration();
  }

  /// A type, a name, and `=` or `;`.
  bool startsDeclaration() const {
    if (ahead(0).kind != TokenKind::Word || ahead(0).isWordAmong({"new", "instanceof"})) return false;
    std::size_t next = 1;
    for (int depth = 0; next < kSearchDepth && (depth > 0 || ahead(next).isOneOf("<[]")); ++next) {
      if (ahead(next).kind != TokenKind::Word && !ahead(next).isOneOf("<>[],.?")) return false;
      if (ahead(next).isOneOf("<>")) depth += ahead(next).is('<') ? 1 : -1;
    }
    return ahead(next).kind == TokenKind::Word && ahead(next + 1).isOneOf("=;");
  }

  void insertOperand() { insert(kPlaceholder, behind(1).is('.') ? "missing name" : "missing expression"); }

  /// One slip may need several tokens, but is one error.
  void insert(std::string_view spelling, std::string_view message) {
    const std::uint32_t offset = behind(1).range.end;
    if (!isAfterInsertion()) errors_.push_back({{offset, offset}, std::string(message)});
    repaired_.push_back(insertedToken(spelling, offset));
    endsWithConditionalSymbol_ = false;
  }

  static constexpr std::size_t kSearchDepth = 64;

  const Tokens& tokens_;
  std::vector<Diagnostic>& errors_;
  Tokens repaired_;
  std::vector<Frame> frames_{Frame{}};
  std::size_t index_ = 0;
  bool endsWithConditionalSymbol_ = false;
  /// Of the bracket that was closed last.
  std::string_view closedKeyword_;
};

}  // namespace

Tokens repair(const Tokens& tokens, bool isFragment, std::vector<Diagnostic>& errors) {
  return Repairer(tokens, errors).run(isFragment);
}

}  // namespace jternary::syntax
