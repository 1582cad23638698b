#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/explain/explanation.h"
#include "core/question/conversion_question.h"

namespace jternary {

/// Colours a cell of the Conversions view.
enum class ConversionFamily : std::uint8_t {
  Identity,
  Widening,
  Narrowing,
  Boxing,
  Unboxing,
  Reference,
  Forbidden
};

struct ConversionCell {
  ConversionFamily family = ConversionFamily::Forbidden;
  /// "same", "widen", "unbox+widen", "–".
  std::string label;
  /// "unboxing, then widening primitive conversion".
  std::string description;
  bool mayThrow = false;
  bool mayLoseInformation = false;
};

struct ConversionGrid {
  std::vector<std::string> types;
  std::vector<ConversionCell> cells;

  const ConversionCell& at(std::size_t from, std::size_t to) const { return cells[from * types.size() + to]; }
};

Result<ConversionGrid> buildConversionGrid(const std::vector<std::string>& types, ConversionContext context,
                                           Edition edition);

struct ConversionLegendEntry {
  ConversionFamily family;
  std::string label;
};
std::vector<ConversionLegendEntry> conversionLegend();

/// The statement that makes the conversion happen.
Context contextOf(const ConversionAnswer& answer);

Explanation explain(const ConversionAnswer& answer);

}  // namespace jternary
