#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/semantics/attribute/reachability.h"
#include "core/semantics/infer/inference.h"
#include "core/semantics/lookup/members.h"

namespace jternary::semantics {

/// An expression's type and constant.
struct Typed : TypedExpression {
  Typed(Type given = {}, std::optional<Constant> value = std::nullopt)
      : TypedExpression{std::move(given), std::move(value)} {}

  /// It is a constant if something that cannot be found is one, as in `2 * Missing.SIZE`.
  bool mayBeConstant = false;

  bool isConstantOrMayBe() const { return constant || mayBeConstant; }
};

/// A candidate with fresh inference variables in place of its type parameters.
struct Overload {
  Candidate candidate;
  Signature signature;
  std::vector<Type> variables;

  /// What the argument at `index` is converted to.
  const Type& parameterAt(std::size_t index, InvocationPhase phase) const;
  /// With their declared bounds. False if those contradict each other.
  bool addVariablesTo(Inference& inference) const;
};

/// The chosen overload of a call whose type arguments may still depend on its target.
struct PendingCall : Overload {
  InvocationPhase phase = InvocationPhase::Strict;
  /// The bounds that made it applicable (JLS 18.5.1).
  Inference applicability;
  /// An argument needed an unchecked conversion. javac then infers without the target, and erases the result.
  bool isUnchecked = false;
  /// The signature is free of inference variables.
  bool isSolved = false;
  /// An argument of unknown type may be the variable-arity array, or an element of it.
  bool hasUnknownArity = false;
  bool takesReceiver = false;
  /// The other candidates, kept only if an argument is a conditional.
  std::vector<Overload> rivals;

  bool isPoly() const { return !isUnchecked && !applicability.isProper(signature.returnType); }
};

/// What a method reference's qualifier and name leave to choose from (JLS 15.13.1).
struct PendingReference {
  Type site;
  bool isOnType = false;
  std::vector<Type> typeArguments;
  Candidates candidates;
  bool isExact = false;
};

/// `getClass` and an array's `clone` return types that depend on the receiver (JLS 4.3.2, 10.7).
void adjustResult(PendingCall& call, const Type& receiver);
Type resultOfExact(const PendingReference& reference);

enum class PendingForm : std::uint8_t { Standalone, Conditional, Switch, Call, Lambda, MethodReference };

/// An expression that is typed as far as it can be without its target (JLS 15.2). Overload resolution
/// tries this against each parameter, so no node is ever attributed twice.
struct Pending {
  Pending() = default;
  explicit Pending(Typed standalone) : value(std::move(standalone)) {}

  /// With any parentheses around it. Null for an argument that a method reference passes on.
  const syntax::Node* node = nullptr;
  PendingForm form = PendingForm::Standalone;
  OperandForm operandForm = OperandForm::Plain;
  /// Final if standalone. Otherwise only enough to classify a conditional around it.
  Typed value;
  /// A conditional's operands, a switch's or lambda's results, or a call's arguments.
  std::vector<Pending> operands;
  std::unique_ptr<PendingCall> call;
  std::unique_ptr<PendingReference> reference;
  const Scope* scope = nullptr;

  LambdaShape shape;
  bool isExplicitLambda = false;
  /// A lambda's body waits until its parameters have types.
  bool hasResults = false;

  const syntax::Node& inner() const { return syntax::skipParentheses(*node); }
};

/// The state of one inference, which nested generic calls share.
struct Constraints {
  /// A lambda or method reference that needs variables resolved first (JLS 18.5.2.2).
  struct Stuck {
    Pending* argument;
    Type target;
  };

  Inference inference;
  /// False while testing applicability, to which implicit lambdas and inexact references are not pertinent.
  bool isFinal = false;
  std::vector<Stuck> stuck = {};
  std::vector<PendingCall*> calls = {};
};

}  // namespace jternary::semantics
