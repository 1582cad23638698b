#include "core/findings/library_methods.h"

#include "core/base/lists.h"
#include "core/types/class_table.h"
#include "core/types/subtyping.h"

namespace jternary::findings {

const semantics::MethodSymbol* methodCalledBy(const syntax::Node& call, const semantics::TypedFile& file) {
  const semantics::Invocation* invocation = file.info(call).invocation;
  return invocation != nullptr ? invocation->method : nullptr;
}

bool isLibraryMethod(const semantics::MethodSymbol& method) {
  return method.origin == semantics::MethodOrigin::Library ||
         method.owner->info->packageName.starts_with("java.");
}

bool isDeclaredIn(const semantics::MethodSymbol& method, Names qualifiedClassNames) {
  return anyOf(qualifiedClassNames, [&](std::string_view name) {
    return isSubclass(*method.owner->info, *jdkClasses().find(name));
  });
}

bool isAmong(std::string_view name, Names names) { return contains(names, name); }

}  // namespace jternary::findings
