#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/conversions/contexts.h"

namespace jternary {

/// JLS 15.12.2.2 to 15.12.2.4.
enum class InvocationPhase : std::uint8_t { Strict, Loose, VariableArity };

inline constexpr std::array kInvocationPhases{InvocationPhase::Strict, InvocationPhase::Loose,
                                              InvocationPhase::VariableArity};

constexpr ConversionContext contextOf(InvocationPhase phase) {
  return phase == InvocationPhase::Strict ? ConversionContext::StrictInvocation
                                          : ConversionContext::LooseInvocation;
}

struct OverloadResolution {
  /// The first phase in which a method applies, or the last one tried.
  InvocationPhase phase = InvocationPhase::Strict;
  /// Positions among the candidates.
  std::vector<std::size_t> applicable;
  /// One is the choice, several are an ambiguity, and none means that nothing applies.
  std::vector<std::size_t> maximallySpecific;

  std::optional<std::size_t> chosen() const;
};

using IsApplicable = std::function<bool(std::size_t candidate, InvocationPhase)>;
/// Whether `left` is at least as specific as `right` (JLS 15.12.2.5).
using IsAsSpecific = std::function<bool(std::size_t left, std::size_t right, InvocationPhase)>;

/// The phases of JLS 15.12.2, for any kind of candidate.
OverloadResolution resolveOverload(std::size_t candidateCount, const IsApplicable& isApplicable,
                                   const IsAsSpecific& isAsSpecific, Edition edition);

/// The parameter of one overload that an argument would go to.
struct Parameter {
  /// An array type if the parameter has variable arity.
  Type type;
  bool isVariableArity = false;

  const Type& targetIn(InvocationPhase phase) const;
  /// `long`, `Object...`.
  std::string name() const;
  bool operator==(const Parameter&) const = default;
};

/// Chooses among overloads that differ in one parameter. Each of `arguments` must fit it: a standalone
/// expression is one argument, and a poly conditional is its two operands.
OverloadResolution resolveOverload(std::span<const Parameter> overloads,
                                   std::span<const TypedExpression> arguments, Edition edition);

}  // namespace jternary
