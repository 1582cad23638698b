#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/explain/explanation.h"
#include "core/link/page_state.h"

namespace jternary::ui {

/// Everything that is typed or picked from a list. The browser supplies the inputs.
enum class FieldId : std::uint8_t {
  Second,
  SecondValue,
  Third,
  ThirdValue,
  ContextKind,
  ContextTarget,
  From,
  FromValue,
  To,
  Constant,
  NewRow
};

struct FieldOption {
  std::string value;
  std::string label;
  bool operator==(const FieldOption&) const = default;
};

struct Field {
  FieldId id = FieldId::Second;
  /// For assistive technology; the canvas draws shorter ones.
  std::string label;
  std::string value;
  std::string placeholder = {};
  /// A field with options is a list to pick from.
  std::vector<FieldOption> options = {};
  /// Why the text typed was not accepted.
  std::string problem = {};
  /// False where the rest of the state leaves nothing to enter, as for the value of a constant.
  bool applies = true;
  bool operator==(const Field&) const = default;
};

std::string_view fieldName(FieldId id);
std::optional<FieldId> findField(std::string_view name);

/// The fields of a view, in reading order.
std::vector<FieldId> fieldsOf(link::View view);

Field describeField(FieldId id, const link::PageState& state, const Explanation& explanation);

/// The state after the text is entered, or why the text is not Java.
Result<link::PageState> applyField(link::PageState state, FieldId id, std::string_view text);

}  // namespace jternary::ui
