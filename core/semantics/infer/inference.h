#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/types/class_info.h"
#include "core/types/edition.h"

namespace jternary::semantics {

/// A set of bounds on inference variables (JLS 18.1.3). The variables are type variables that the caller
/// made up. A constraint returns false if it contradicts the bounds, and the set is then useless.
/// One that involves an unknown type holds, and the variables that it touches resolve to unknown.
class Inference {
public:
  explicit Inference(Edition edition = Edition::Java8) : edition_(edition) {}

  void addVariable(const TypeParameter& variable) { variables_.emplace_back().identity = &variable; }
  /// Takes over the variables of a nested call.
  void absorb(const Inference& other);
  std::size_t size() const { return variables_.size(); }

  bool isVariable(const Type& type) const { return indexOf(type).has_value(); }
  /// Whether it mentions no variable of this set.
  bool isProper(const Type& type) const;
  /// With the variables that are resolved replaced.
  Type instantiate(const Type& type) const;

  /// JLS 18.2.2 to 18.2.4.
  bool compatible(const Type& from, const Type& to, bool allowsBoxing);
  bool subtype(const Type& sub, const Type& super);
  bool same(const Type& left, const Type& right);
  /// JLS 18.5.2.1: a poly call's return type against its target.
  bool returns(const Type& returnType, const Type& target);
  /// Takes a constraint between the two to hold, without knowing. Returns true.
  bool trust(const Type& left, const Type& right);
  /// Makes the variables in `type` unknown.
  void doubt(const Type& type);
  /// After a contradiction, or too much work: every variable is unknown.
  void abandon();

  /// JLS 18.4, for the variables in `type` and those they depend on.
  Type resolve(const Type& type);
  void resolveAll();
  /// Up to Java 7 the arguments decide first, and the target only gets what is left.
  void resolveThoseWithArguments();
  /// Whether a variable in `type` depends, through bounds, on one in `other`.
  bool dependsOn(const Type& type, const Type& other) const;

  /// Some constraint was taken on trust.
  bool isUncertain() const { return isUncertain_; }
  /// Whether `compatible` has needed an unchecked conversion since the last call of this.
  bool takeUnchecked();

private:
  enum Bound : std::uint8_t { Equal, Lower, Upper };

  struct Variable {
    const TypeParameter* identity = nullptr;
    std::array<std::vector<Type>, 3> bounds;
    std::optional<Type> instance;
    bool isDoubted = false;
  };

  std::optional<std::size_t> indexOf(const Type& type) const;
  bool subtypeOfClass(const Type& sub, const Type& super);
  bool contained(const Type& argument, const Type& container);
  bool isUnchecked(const Type& from, const Type& to) const;
  bool addBound(std::size_t variable, Bound kind, const Type& type);
  bool incorporate(Bound kind, const Type& type, Bound otherKind, const Type& other);
  bool shareParameterizations(const Type& left, const Type& right);
  bool needsEagerResolution(const Variable& variable, const Type& target) const;

  void collectUnresolved(const Type& type, std::vector<std::size_t>& found) const;
  std::vector<std::size_t> dependencies(std::vector<std::size_t> found) const;
  std::vector<Type> properBounds(const Variable& variable, Bound kind) const;
  std::optional<Type> candidateFor(const Variable& variable, Bound weakest) const;
  void resolveSome(const std::vector<std::size_t>& group);

  Edition edition_;
  std::vector<Variable> variables_;
  std::size_t steps_ = 0;
  int depth_ = 0;
  bool isUncertain_ = false;
  bool isAbandoned_ = false;
  bool wasUnchecked_ = false;
};

}  // namespace jternary::semantics
