#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/semantics/typed_file.h"

namespace jternary::what_if {

/// What the message of a NullPointerException says about a null that was unboxed.
struct JvmMessage {
  Type wrapper;
  /// The last name of the variable or method. Empty where the JVM knows none, as in `<local4>`.
  std::string name;
  bool isCall = false;

  bool describes(const semantics::TypedFile& file, const syntax::Node& expression) const;
};

/// Every `Cannot invoke "java.lang.Integer.intValue()" because ... is null` in the text, whether in a comment
/// or not.
std::vector<JvmMessage> jvmMessagesIn(std::string_view text);

/// The last name of a variable, field, array element or call; empty for other expressions.
std::string_view lastNameOf(const syntax::Node& expression);

}  // namespace jternary::what_if
