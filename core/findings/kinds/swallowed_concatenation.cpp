#include "core/base/lists.h"
#include "core/findings/kinds/kinds.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"

namespace jternary::findings {
namespace {

/// The comparison or value that the condition starts with.
const syntax::Node& firstTestOf(const syntax::Node& condition) {
  const syntax::Node* node = &condition;
  while (node->is<syntax::Binary>() &&
         precedence(node->to<syntax::Binary>().op) < precedence(BinaryOperator::Equal)) {
    node = node->to<syntax::Binary>().left;
  }
  return *node;
}

/// The chain of `+`, if the node is one without parentheses and a string stands before its last piece.
const syntax::Binary* bareConcatenation(const semantics::TypedFile& file, const syntax::Node& node) {
  const auto* sum = node.as<syntax::Binary>();
  if (sum == nullptr || sum->op != BinaryOperator::Add) return nullptr;
  const bool hasText = anyOf(syntax::additionChain(*sum), [&](const syntax::Binary* link) {
    return file.typeOf(*link->left) == stringType() ||
           (link != sum && file.typeOf(*link->right) == stringType());
  });
  return hasText ? sum : nullptr;
}

/// `a + b == c ? "same" : "other"` may be about identity. With a label in front, it is not.
bool comparesWholeOnPurpose(const semantics::TypedFile& file, const syntax::Binary& sum,
                            const syntax::Node& other) {
  const Type& type = file.typeOf(other);
  if (type.isNull() || file.typeOf(*sum.right).isNull() || unboxed(type)) return false;
  const bool hasLabel = anyOf(syntax::additionChain(sum), [&](const syntax::Binary* link) {
    return file.info(*link->left).constant || (link != &sum && file.info(*link->right).constant);
  });
  const bool isAgainstLongerText =
      file.info(other).constant && file.info(*sum.left).constant &&
      stringOf(*file.info(other).constant).starts_with(stringOf(*file.info(*sum.left).constant));
  return !hasLabel || isAgainstLongerText;
}

std::optional<Finding> findSwallowedConcatenation(const Subject& subject) {
  const semantics::TypedFile& file = subject.file();
  const syntax::Node& test = firstTestOf(*subject.node().condition);
  const auto* comparison = test.as<syntax::Binary>();
  const syntax::Node* tested = &test;
  if (comparison != nullptr && isComparison(comparison->op)) tested = comparison->left;
  if (const auto* instanceOf = test.as<syntax::InstanceOf>()) tested = instanceOf->operand;
  const syntax::Binary* sum = bareConcatenation(file, *tested);
  if (sum == nullptr) return std::nullopt;
  const bool isCompared = comparison != nullptr && comparison != sum;
  if (isCompared && comparesWholeOnPurpose(file, *sum, *comparison->right)) return std::nullopt;

  RichText message = phrase("`+` binds tighter than `?:`, so the condition tests the whole concatenation");
  const bool isNullTest = isCompared && file.typeOf(*comparison->right).isNull();
  append(message, plain(isNullTest ? ", which is never null." : "."));
  addSentence(message, "The text in front never reaches the result.");
  const std::uint32_t begin = sum->right->range.begin;
  const std::uint32_t end = subject.node().range.end;
  Finding finding{nullptr, message, test.range};
  const bool cannotBeNull = isNullTest && file.typeOf(*sum->right).isPrimitive();
  if (!subject.node().isDamaged && !cannotBeNull) {
    finding.fix = SourceFix{"Put the conditional in parentheses", {{{begin, begin}, "("}, {{end, end}, ")"}}};
  }
  return finding;
}

}  // namespace

const Check kSwallowedConcatenation{
    {"swallowed-concatenation", Severity::Warning,
     "The condition takes in the string that was meant to stand before it.",
     R"(`?:` binds more loosely than `+` and than any comparison. `"Hello, " + name != null ? name : "you"` asks
whether `"Hello, " + name` is null, which it never is, and gives `name` without the greeting.

The fix puts parentheses around the conditional that was meant.)",
     R"(String greeting(String name) {
    return "Welcome back, " + name != null ? name : "stranger";
})",
     "the text before it is lost"},
    findSwallowedConcatenation};

}  // namespace jternary::findings
