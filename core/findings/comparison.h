#pragma once

#include <optional>
#include <vector>

#include "core/findings/destination.h"
#include "core/findings/known_values.h"
#include "core/findings/nullness/nullness.h"
#include "core/question/compare/surprises.h"

namespace jternary::findings {

/// One value of one operand, taken through the conditional and through if/else.
struct Trial {
  Side side = Side::Second;
  Difference difference = Difference::Throws;
  Value witness;
  Outcome conditional;
  /// Nothing if it would not compile.
  std::optional<Outcome> ifElse;
};

/// A conditional of the source, put to the engine with what is known of its operands.
struct Comparison {
  Destination destination;
  /// In the destination's context.
  Question question;
  Plan plan = {};
  /// Empty for an operand that a constant condition never picks.
  PerSide<std::vector<Value>> probes = {};
  /// The differences from if/else that the destination notices, gravest first.
  std::vector<Trial> trials = {};

  bool isAlwaysNull(Side side) const { return probes[side].size() == 1 && isNull(probes[side].front()); }
};

/// The differences that the destination notices when the probes go through the plan.
std::vector<Trial> noticedTrials(const Destination& destination, const Question& question, const Plan& plan,
                                 const PerSide<std::vector<Value>>& probes);

/// Compares the conditionals of one file with if/else.
class Comparer {
public:
  explicit Comparer(const semantics::TypedFile& file) : file_(file), knownValues_(file) {}

  const semantics::TypedFile& file() const { return file_; }
  /// The conditional must have no `unknownReason`.
  Comparison compare(const semantics::TypedConditional& conditional);

private:
  std::vector<Value> probesOf(const syntax::Node& node, QuestionOperand& operand, Side side);

  const semantics::TypedFile& file_;
  KnownValues knownValues_;
  /// Found on first use: few files need it.
  std::vector<Nullness> nullness_;
};

}  // namespace jternary::findings
