#include "core/semantics/typed_file.h"

#include <algorithm>
#include <utility>

#include "core/semantics/declare/declarations.h"
#include "core/semantics/lookup/members.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

bool comesBefore(const syntax::Conditional* left, const syntax::Conditional* right) {
  return std::pair(left->questionMark.begin, left->id) < std::pair(right->questionMark.begin, right->id);
}

}  // namespace

TypedFile::TypedFile(const syntax::Tree& tree, std::unique_ptr<Declarations> declarations, Edition edition,
                     std::vector<Assumption> assumptions)
    : tree_(&tree),
      lines_(tree.text()),
      edition_(edition),
      declarations_(std::move(declarations)),
      assumptions_(std::move(assumptions)),
      infos_(tree.nodeCount()) {
  std::vector<const syntax::Conditional*> nodes;
  syntax::walk(tree.unit(), [&](const syntax::Node& node) {
    if (const auto* conditional = node.as<syntax::Conditional>()) nodes.push_back(conditional);
    return true;
  });
  std::sort(nodes.begin(), nodes.end(), comesBefore);
  conditionals_.resize(nodes.size());
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    conditionals_[i].node = nodes[i];
    conditionals_[i].position = lines_.positionOf(nodes[i]->questionMark.begin);
  }
}

TypedFile::TypedFile(TypedFile&& other) noexcept = default;
TypedFile& TypedFile::operator=(TypedFile&& other) noexcept = default;
TypedFile::~TypedFile() = default;

const TypedConditional& TypedFile::conditional(const syntax::Conditional& node) const {
  return *std::partition_point(conditionals_.begin(), conditionals_.end(),
                               [&](const TypedConditional& typed) { return comesBefore(typed.node, &node); });
}

const ClassSymbol& TypedFile::classOf(const ClassInfo& info) const { return declarations_->classOf(info); }

const MethodSymbol& TypedFile::implementationOf(const MethodSymbol& method,
                                                const ClassInfo& runtimeClass) const {
  if (method.isStatic() || method.isConstructor() || method.modifiers.has(Modifier::Private)) return method;
  const Type self = declaredType(runtimeClass);
  const auto asMember = [&](const MethodSymbol& member) {
    return Candidate{&member,
                     asSuper(self, *member.owner->info).value_or(Type::ofClass(*member.owner->info))};
  };
  const MethodSymbol* found = nullptr;
  for (const ClassInfo* ancestor : Members::ancestorsOf(runtimeClass)) {
    for (const MethodSymbol& other : classOf(*ancestor).methodsNamed(method.name)) {
      if (other.isStatic() || other.isAbstract() || other.modifiers.has(Modifier::Private)) continue;
      const bool overrides =
          other.owner != method.owner && isOverrideEquivalent(asMember(other), asMember(method));
      if (&other != &method && !overrides) continue;
      if (!ancestor->isInterface()) return other;
      if (found == nullptr || isSubclass(*ancestor, *found->owner->info)) found = &other;
    }
  }
  return found == nullptr ? method : *found;
}

}  // namespace jternary::semantics
