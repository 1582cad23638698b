#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <variant>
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
  /// Those of them that a type which cannot be found may bound.
  std::vector<Type> hiddenVariables = {};

  /// What the argument at `index` is converted to.
  const Type& parameterAt(std::size_t index, InvocationPhase phase) const;
  /// With their declared bounds. False if those contradict each other.
  bool addVariablesTo(Inference& inference) const;
};

/// An overload that applies to a call, whose type arguments may still depend on the call's target.
struct ApplicableOverload : Overload {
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

struct Pending;

/// A poly conditional.
struct PendingConditional {
  Typed condition;
  std::vector<Pending> operands;
};

struct PendingSwitch {
  std::vector<Pending> results;
  /// What it is without a target. `Object` may stand for any reference type that does not unbox.
  Type ownType = {};
};

struct PendingCall {
  std::vector<Pending> arguments;
  const Scope* scope = nullptr;
  /// Null if the call is not resolved. Only a poly call stays pending, and that always has one.
  std::unique_ptr<ApplicableOverload> chosen = nullptr;
  /// What an unresolved call gives all the same.
  Type unresolvedResult = {};
  /// For each argument of an unresolved call: its target, if that can be told all the same.
  std::vector<Type> intendedParameters = {};
};

struct PendingLambda {
  const syntax::Lambda* node = nullptr;
  const Scope* scope = nullptr;
  LambdaShape shape;
  /// Only an explicitly typed lambda has them (JLS 15.27.1).
  std::optional<std::vector<Type>> writtenParameters;
  /// The body waits until the parameters have types.
  bool isBodyRead = false;
  std::vector<Pending> results;
};

/// What a method reference's qualifier and name leave to choose from (JLS 15.13.1).
struct PendingReference {
  std::string_view name;
  const Scope* scope = nullptr;
  Type site;
  bool isOnType = false;
  bool isExact = false;
  std::vector<Type> typeArguments;
  Candidates candidates;
  /// Kept for as long as an inference refers to them.
  std::vector<Pending> referencedCalls;
};

/// An expression that is typed as far as it can be without its target (JLS 15.2). Overload resolution
/// tries this against each parameter, so no node is ever attributed twice.
struct Pending {
  /// A standalone expression is simply Typed.
  std::variant<Typed, PendingConditional, PendingSwitch, PendingCall, PendingLambda, PendingReference> form;
  OperandForm operandForm = OperandForm::Plain;
  /// With any parentheses around it. Null for an argument that a method reference passes on.
  const syntax::Node* node = nullptr;

  /// Null if it has another form.
  template <typename Form>
  Form* as() {
    return std::get_if<Form>(&form);
  }
  template <typename Form>
  const Form* as() const {
    return std::get_if<Form>(&form);
  }

  bool isStandalone() const { return as<Typed>() != nullptr; }
  bool isFunction() const { return as<PendingLambda>() != nullptr || as<PendingReference>() != nullptr; }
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
  std::vector<ApplicableOverload*> calls = {};
};

}  // namespace jternary::semantics
