#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/link/page_state.h"
#include "ui/playground/fields.h"

namespace jternary::ui {

std::optional<Error> checkOperand(std::string_view text);
std::optional<Error> checkType(std::string_view text);
std::optional<Error> checkContext(std::string_view text);
std::optional<Error> checkConstant(std::string_view text);

/// A value of a link that is well formed, but is not Java.
struct Rejection {
  std::string key;
  std::string text;
  Error error;
  /// Where the text can be corrected.
  std::optional<FieldId> field;
};

/// Puts defaults in place of such values, so that the state can be shown.
std::vector<Rejection> repairState(link::PageState& state);

}  // namespace jternary::ui
