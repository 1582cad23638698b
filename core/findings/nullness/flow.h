#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "core/findings/nullness/facts.h"
#include "core/findings/nullness/paths.h"

namespace jternary::findings {

/// What is known of a value.
struct Shape {
  Nullness self = Nullness::Nothing;
  /// Of its elements at any depth, or of a lambda's results.
  Nullness contents = Nullness::Nothing;

  Shape operator|(Shape other) const { return {self | other.self, contents | other.contents}; }
  Shape& operator|=(Shape other) { return *this = *this | other; }
  bool operator==(const Shape&) const = default;
};

inline constexpr Shape kUnseen{Nullness::Unseen, Nullness::Unseen};
inline constexpr Shape kPlainValue{Nullness::NonNull, Nullness::Nothing};

/// Only such values are worth a fact.
bool mayHoldWrapper(const Type& type);
/// Those and their containers. Any other value has a fixed shape, so that the summaries settle soon.
bool isFollowed(const Type& type);

/// Follows control through a file, method by method. What variables hold and methods return is collected
/// in summaries, and the file is read again until they no longer grow.
class NullFlow {
public:
  explicit NullFlow(const semantics::TypedFile& file);

  std::vector<Nullness> analyse();

private:
  /// A statement that a jump can leave, or a body that a return can.
  struct Exit {
    const syntax::Node* node = nullptr;
    Facts afterBreak = Facts::unreachable();
    Facts afterContinue = Facts::unreachable();
    Shape result = {};
  };

  // flow.cpp
  void readClass(const syntax::Class& node);
  void readMethod(const syntax::Method& node);
  /// Whether it is a constructor that only this file can call, and each call is understood.
  bool hasAllCallsInSight(const syntax::Method& node) const;
  void declare(const syntax::Variable& node, Shape shape);
  /// `path` was given a new value.
  void write(std::string_view path, Nullness nullness);
  void collect(const void* subject, Shape shape);
  Shape collected(const void* subject) const;
  Shape variableShape(const semantics::VariableSymbol& variable) const;
  Shape resultShape(const semantics::MethodSymbol& method);
  void store(const syntax::Node* container, Nullness element);

  // flow_statements.cpp
  void execute(const syntax::Node& statement);
  void executeDeclaration(const syntax::Variable& node);
  void executeIf(const syntax::If& node);
  void executeLoop(const syntax::Node& node);
  /// One pass. Returns the facts with which the loop ends by its condition.
  Facts iterate(const syntax::Node& loop, Shape element);
  Shape executeSwitch(const syntax::Node& node, const syntax::Node& selector,
                      syntax::List<syntax::Case> cases);
  void executeJump(const syntax::Jump& node);
  void executeTry(const syntax::Try& node);
  void bindPattern(const syntax::Node& pattern, Nullness nullness);
  /// Pops the innermost exit, where control goes on after its breaks.
  Shape leaveExit();

  // flow_expressions.cpp
  Shape evaluate(const syntax::Node& expression);
  Shape evaluateKind(const syntax::Node& expression);
  void evaluateChildren(const syntax::Node& node);
  Shape evaluateConditional(const syntax::Conditional& node);
  Shape evaluateAssignment(const syntax::Assignment& node);
  void assign(const syntax::Node& target, Shape value);
  Shape evaluateLambda(const syntax::Lambda& node, Shape argument);
  /// Evaluates what would have thrown if it were null.
  Shape dereference(const syntax::Node& expression);
  Nullness elementOf(const syntax::Node* container, Shape shape, Nullness unlessChecked);
  void learnAbout(Facts& facts, const syntax::Node& expression, Nullness nullness);

  // flow_conditions.cpp
  Branches test(const syntax::Node& condition);
  Branches testBinary(const syntax::Binary& node);
  /// `&` and `|`, whose right side runs whatever the left gives.
  Branches testBothSides(const syntax::Binary& node);
  void addChecksOfCall(const syntax::Call& call, Branches& branches);
  void addChecksOfLibrary(const syntax::Call& call, Branches& branches);
  void addChecksOfPredicate(const syntax::Call& call, const syntax::Node& result, Branches& branches);
  /// Evaluates a boolean value, and notes what the variable `path` will show when it is tested.
  void rememberCondition(std::string_view path, const syntax::Node& condition);
  void addRememberedChecks(std::string_view path, Branches& branches);
  void addNullCheck(const syntax::Node& checked, bool isNullWhen, Branches& branches);
  void addKey(Facts& facts, const syntax::Node* map, std::string_view key);

  // flow_calls.cpp
  Shape evaluateCall(const syntax::Call& call);
  Shape evaluateNew(const syntax::New& node);
  /// Returns all that the arguments are and hold, as the contents of a container made of them.
  Nullness evaluateArguments(const syntax::Node& call, syntax::List<> arguments, Shape lambdaArgument);
  void applyChange(const syntax::Call& call, const semantics::MethodSymbol& method, Nullness arguments);
  Nullness libraryResult(const syntax::Call& call, const semantics::MethodSymbol& method, Shape receiver);

  const semantics::TypedFile& file_;
  Paths paths_;
  /// By node id, over all the ways that reach it.
  std::vector<Shape> shapes_;
  std::unordered_map<const void*, Shape> summaries_;
  /// The types of containers that a null is put into, and that may go by other names too.
  std::vector<Type> aliasesGivenNull_;
  bool summariesGrew_ = false;
  bool trustsSummaries_ = true;

  Facts facts_;
  std::vector<Exit> exits_;
  /// For each enclosing `try`, what holds wherever its block may throw.
  std::vector<Facts> atThrow_;
  std::size_t writes_ = 0;
  int repeatDepth_ = 0;
  int predicateDepth_ = 0;
};

}  // namespace jternary::findings
