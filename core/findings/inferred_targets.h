#pragma once

#include "core/semantics/typed_file.h"

// In `println(List.of(c ? 1 : 2.0))` the target is `Double` only because the conditional is a `double`. Each
// branch of an if/else would infer its own. These widen such a target, where no other code relies on it.
namespace jternary::findings {

void loosenInferredParameter(Context& context, const semantics::TypedFile& file, const syntax::Call& call,
                             std::size_t index);

/// For the result of a lambda, as in `stream.map(x -> c ? 1 : 2.0)`.
void loosenInferredResult(Context& context, const semantics::TypedFile& file, const syntax::Node& result);

}  // namespace jternary::findings
