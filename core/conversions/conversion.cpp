#include "core/conversions/conversion.h"

#include "core/base/lists.h"

namespace jternary {

bool includes(const ConversionChain& chain, ConversionKind kind) {
  return anyOf(chain, [&](const Conversion& conversion) { return conversion.kind == kind; });
}

}  // namespace jternary
