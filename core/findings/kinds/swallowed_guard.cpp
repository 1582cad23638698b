#include "core/base/lists.h"
#include "core/findings/kinds/kinds.h"
#include "core/types/boxing.h"

namespace jternary::findings {
namespace {

/// `a`, `b` and `c` of `a && b && c`.
std::vector<const syntax::Node*> linksOf(const syntax::Node& condition, BinaryOperator op) {
  std::vector<const syntax::Node*> links;
  const syntax::Node* rest = &condition;
  for (; rest->is<syntax::Binary>() && rest->to<syntax::Binary>().op == op;
       rest = rest->to<syntax::Binary>().left) {
    links.insert(links.begin(), rest->to<syntax::Binary>().right);
  }
  links.insert(links.begin(), rest);
  return links;
}

/// `x` of `x != null` or `null == x`, and null for any other expression or operator.
const syntax::Node* comparedWithNull(const semantics::TypedFile& file, const syntax::Node& test,
                                     std::optional<BinaryOperator> op = std::nullopt) {
  const auto* binary = syntax::skipParentheses(test).as<syntax::Binary>();
  if (binary == nullptr || !isEquality(binary->op) || binary->op != op.value_or(binary->op)) return nullptr;
  if (file.typeOf(*binary->left).isNull()) return &syntax::skipParentheses(*binary->right);
  return file.typeOf(*binary->right).isNull() ? &syntax::skipParentheses(*binary->left) : nullptr;
}

bool isDereferenced(const syntax::Node& node) {
  const syntax::Node& whole = withParentheses(node);
  const auto* call = whole.parent->as<syntax::Call>();
  const auto* access = whole.parent->as<syntax::ArrayAccess>();
  return whole.parent->is<syntax::Select>() || (call != nullptr && call->target == &whole) ||
         (access != nullptr && access->array == &whole);
}

bool usesStaticMember(const semantics::TypedFile& file, const syntax::Node& user) {
  const semantics::NodeInfo& info = file.info(user);
  return (info.variable != nullptr && info.variable->isStatic()) ||
         (info.invocation != nullptr && info.invocation->method->isStatic());
}

/// The branch's first use of something guarded, if that is a dereference. Any other use may check or assign
/// it.
const syntax::Node* unguardedUse(const semantics::TypedFile& file, const syntax::Node& branch,
                                 const std::vector<const syntax::Node*>& guarded) {
  const syntax::Node* first = nullptr;
  syntax::walk(branch, [&](const syntax::Node& node) {
    const auto isSame = [&](const syntax::Node* other) {
      return other->kind == node.kind &&
             semantics::isSameExpression(file.tree().textOf(*other), file.tree().textOf(node));
    };
    if (first == nullptr && anyOf(guarded, isSame)) first = &node;
    return first == nullptr && !node.is<syntax::Lambda>();
  });
  return first != nullptr && isDereferenced(*first) &&
                 !usesStaticMember(file, *withParentheses(*first).parent)
             ? first
             : nullptr;
}

/// In `g && a ? b : c && d ? e : f`, as `equals` methods have it, each conditional was meant as one link.
SourceFix parenthesizeLinks(const syntax::Conditional& first, const syntax::Node& afterGuard,
                            BinaryOperator op) {
  SourceFix fix{"Put the conditional in parentheses, after the check", {}};
  const auto insert = [&](std::uint32_t offset, const char* text) {
    fix.edits.push_back({{offset, offset}, text});
  };
  insert(afterGuard.range.begin, "(");
  const syntax::Node* rest = first.third;
  for (; rest->is<syntax::Conditional>(); rest = rest->to<syntax::Conditional>().third) {
    const std::vector<const syntax::Node*> links = linksOf(*rest->to<syntax::Conditional>().condition, op);
    if (links.size() == 1) continue;
    insert(links.front()->range.end, ")");
    insert(links.back()->range.begin, "(");
  }
  insert(rest->range.end, ")");
  return fix;
}

std::optional<Finding> findSwallowedGuard(const Subject& subject) {
  const semantics::TypedFile& file = subject.file();
  const syntax::Conditional& node = subject.node();
  const auto* condition = node.condition->as<syntax::Binary>();
  if (condition == nullptr || !isShortCircuit(condition->op)) return std::nullopt;
  const bool isAnd = condition->op == BinaryOperator::ConditionalAnd;
  const std::vector<const syntax::Node*> links = linksOf(*condition, condition->op);
  std::vector<const syntax::Node*> guarded;
  for (const syntax::Node* link : links) {
    if (const syntax::Node* checked =
            comparedWithNull(file, *link, isAnd ? BinaryOperator::NotEqual : BinaryOperator::Equal))
      guarded.push_back(checked);
  }
  const syntax::Node* use =
      guarded.empty() ? nullptr : unguardedUse(file, isAnd ? *node.third : *node.second, guarded);
  if (use == nullptr) return std::nullopt;

  const RichText name = expressionWords(file.tree().textOf(*use));
  Finding finding{nullptr,
                  phrase("`{}` binds tighter than `?:`, so the check of {} is only a part of the condition. "
                         "If {} is null, the branch {} the `:` "
                         "is taken, which uses it and throws `NullPointerException`.",
                         {plain(spelling(condition->op)), name, name, plain(isAnd ? "after" : "before")}),
                  use->range};
  const bool endsInCheck = comparedWithNull(file, *links.back()) == guarded.back() && guarded.size() == 1;
  if (!node.isDamaged && !endsInCheck && unboxed(file.typeOf(*node.second)) == Primitive::Boolean) {
    finding.fixes.push_back(parenthesizeLinks(node, *links.back(), condition->op));
  }
  return finding;
}

}  // namespace

const Check kSwallowedGuard{
    {"swallowed-guard", Severity::Warning,
     "A null check is part of the condition, so it does not protect the other branch.",
     R"(`?:` binds more loosely than `&&` and `||`. In `o != null && s == null ? a : b`, a null `o` does not stop the
evaluation: it makes the condition false, and so picks `b`. If `b` uses `o`, that throws.

It is reported only where that branch dereferences what was checked, without checking it again.

The fix puts parentheses around the conditional that was meant. There is none unless it is a `boolean`.)",
     R"(boolean sameLength(String own, String other) {
    return other != null && own == null ? other.isEmpty() : own.length() == other.length();
})",
     "a null check does not protect a branch", false},
    findSwallowedGuard};

}  // namespace jternary::findings
