#include "core/semantics/retyper.h"

#include "core/semantics/attribute/attributor.h"

namespace jternary::semantics {

const syntax::Node& memberAround(const syntax::Node& node) {
  const syntax::Node* member = &node;
  for (const syntax::Node* outer = &node; outer->parent != nullptr; outer = outer->parent) {
    if (!outer->is<syntax::Class>()) member = outer;
  }
  return *member;
}

Retyper::Retyper(const TypedFile& original)
    : file_(original.tree(), std::make_unique<Declarations>(original.declarations_->program()),
            original.edition()) {}

const TypedFile& Retyper::retype(const syntax::Node& member, std::vector<Assumption> assumptions) {
  // What the last run recorded points into the declarations that are about to go.
  if (lastMember_ != nullptr) Recorder(file_).forget(*lastMember_);
  lastMember_ = &member;
  file_.declarations_ = std::make_unique<Declarations>(file_.declarations_->program());
  file_.assumptions_ = std::move(assumptions);
  Attributor(file_).run(member);
  return file_;
}

}  // namespace jternary::semantics
