#pragma once

#include <functional>
#include <list>
#include <span>
#include <string_view>
#include <vector>

#include "core/types/class_info.h"

namespace jternary {

/// By binary name, such as `java/util/Map$Entry`. Null if there is none.
using FindClass = std::function<const ClassInfo*(std::string_view binaryName)>;

/// Reads the signatures of class files (JVMS 4.7.9.1), and their short forms in assets/class-table. What is
/// malformed or names a missing class gives the unknown type.
class SignatureReader {
public:
  /// The type parameters of `owner` are in scope.
  SignatureReader(std::string_view text, const ClassInfo& owner, const FindClass& findClass)
      : rest_(text), owner_(owner), findClass_(findClass) {}

  /// The leading `<T:Bound>`, without the bounds: they may name classes that wait for this one's parameters.
  std::vector<TypeParameter*> declareTypeParameters(std::list<TypeParameter>& storage) const;
  /// Passes the same text, and brings the parameters into scope.
  void readBounds(std::span<TypeParameter* const> parameters);
  Type readType();
  /// 0 if no digit follows.
  int readNumber();

  bool take(char c);
  bool atEnd() const { return rest_.empty(); }
  std::string_view rest() const { return rest_; }

private:
  Type readClassType();
  Type readTypeArgument();
  Type variableNamed(std::string_view name) const;
  Type classNamed(std::string_view binaryName, std::vector<Type> arguments = {}) const;
  std::string_view takeUntil(std::string_view stops);
  Type giveUp();

  std::string_view rest_;
  const ClassInfo& owner_;
  const FindClass& findClass_;
  std::span<TypeParameter* const> ownParameters_;
  int depth_ = 0;
};

/// `T extends T` has no meaning, and would send every walk of its bounds round in circles.
bool hasCyclicBound(const TypeParameter& parameter, std::size_t parameterCount);

/// By name, so that it can be asked while `Object` itself is being read.
bool isObject(const Type& type);

/// The letter of a primitive type in a descriptor (JVMS 4.3.2).
char descriptorOf(Primitive type);

}  // namespace jternary
