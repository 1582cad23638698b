#include "core/semantics/infer/calls.h"
#include "core/types/capture.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"

namespace jternary::semantics {
namespace {

/// The arguments of a record class, as far as a supertype of it settles them.
class ArgumentFinder {
public:
  explicit ArgumentFinder(const ClassInfo& record)
      : record_(record), arguments_(record.typeParameters.size(), Type::unboundedWildcard()) {}

  void learnFrom(const Type& matched) {
    const Type bound = skipTypeVariables(matched);
    if (bound.isIntersection()) {
      for (const Type& part : bound.parts()) learnFrom(part);
    } else if (bound.isClass() && hasKnownHierarchy(declaredType(record_))) {
      if (const auto own = asSuper(declaredType(record_), bound.classInfo())) equate(*own, bound);
    } else {
      arguments_.assign(arguments_.size(), Type());
    }
  }

  Type result() const { return Type::ofClass(record_, arguments_); }

private:
  /// `own` is in terms of the record's type parameters.
  void equate(const Type& own, const Type& given) {
    if (given == Type::unboundedWildcard()) return;
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      if (own == Type::variable(*record_.typeParameters[i])) return settle(arguments_[i], given);
    }
    const bool isAlike = own.kind() == given.kind() && own.parts().size() == given.parts().size();
    if (!isAlike && given.isRaw()) return;
    for (std::size_t i = 0; i < own.parts().size(); ++i)
      equate(own.parts()[i], isAlike ? given.parts()[i] : Type());
  }

  static void settle(Type& argument, const Type& given) {
    if (argument == Type::unboundedWildcard() || (argument.isWildcard() && !given.isWildcard())) {
      argument = given;
    } else if (argument.isWildcard() && argument != given) {
      argument = {};
    }
  }

  const ClassInfo& record_;
  std::vector<Type> arguments_;
};

}  // namespace

Type inferRecordPattern(const ClassInfo& record, const Type& matched) {
  if (matched.isClass() && &matched.classInfo() == &record) return matched;
  ArgumentFinder finder(record);
  finder.learnFrom(matched);
  return finder.result();
}

}  // namespace jternary::semantics
