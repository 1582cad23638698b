#include "core/findings/library_methods.h"

#include "core/base/lists.h"
#include "core/types/class_table.h"
#include "core/types/subtyping.h"

namespace jternary::findings {

const source::MethodSymbol* methodCalledBy(const syntax::Node& call, const source::TypedFile& file) {
  const source::Invocation* invocation = file.info(call).invocation;
  return invocation != nullptr ? invocation->method : nullptr;
}

bool isLibraryMethod(const source::MethodSymbol& method) {
  return method.origin == source::MethodOrigin::Library ||
         method.owner->info->packageName.starts_with("java.");
}

bool isDeclaredIn(const source::MethodSymbol& method, Names qualifiedClassNames) {
  return anyOf(qualifiedClassNames, [&](std::string_view name) {
    return isSubclass(*method.owner->info, *javaBase().find(name));
  });
}

bool isAmong(std::string_view name, Names names) { return contains(names, name); }

}  // namespace jternary::findings
