#include <array>
#include <cctype>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/findings/fixes/fixes.h"
#include "core/findings/library_methods.h"

namespace jternary::findings {
namespace {

std::string indented(const std::string& newLine) {
  return newLine + (newLine.ends_with('\t') ? "\t" : "    ");
}

/// Then it can be replaced by other statements without braces around them.
bool standsInList(const syntax::Node& statement) {
  const auto* arm = statement.parent->as<syntax::Case>();
  return statement.parent->is<syntax::Block>() || (arm != nullptr && !arm->isRule);
}

/// Writes the code around a nest once for each of its operands.
class BranchWriter {
public:
  BranchWriter(const semantics::TypedFile& file, const SourceNest& nest, syntax::Range around,
               std::string prefix = {})
      : file_(file), root_(*nest.root), around_(around), prefix_(std::move(prefix)) {}

  /// `c ? m(a) : m(b)`.
  std::string conditional(const syntax::Node& node) const {
    const auto* inner = syntax::skipParentheses(node).as<syntax::Conditional>();
    if (inner == nullptr) return filledWith(node);
    return concat({file_.tree().textOf(*inner->condition), " ? ", conditional(*inner->second), " : ",
                   conditional(*inner->third)});
  }

  /// `if (c) { m(a); } else { m(b); }`. `newLine` is a line break with the indentation of the `if`.
  std::string statement(const syntax::Node& node, const std::string& newLine) const {
    const auto* inner = syntax::skipParentheses(node).as<syntax::Conditional>();
    if (inner == nullptr) {
      const std::string filled = filledWith(node);
      return filled.ends_with(';') ? filled : filled + ";";
    }
    const std::string deeper = indented(newLine);
    const auto block = [&](const syntax::Node& branch) {
      return concat({"{", deeper, statement(branch, deeper), newLine, "}"});
    };
    const bool isChain = syntax::skipParentheses(*inner->third).is<syntax::Conditional>();
    return concat({"if (", file_.tree().textOf(syntax::skipParentheses(*inner->condition)), ") ",
                   block(*inner->second), " else ",
                   isChain ? statement(*inner->third, newLine) : block(*inner->third)});
  }

private:
  std::string filledWith(const syntax::Node& leaf) const {
    // Parentheses around the conditional stay only if the operand needs them, or a keyword touches them.
    const syntax::Node& inner = syntax::skipParentheses(leaf);
    const syntax::Range whole = withParentheses(root_).range;
    const bool isPrimary = inner.is<syntax::Name>() || inner.is<syntax::Literal>() ||
                           inner.is<syntax::Call>() || inner.is<syntax::Select>();
    const bool followsWord =
        whole.begin > 0 &&
        std::isalpha(static_cast<unsigned char>(file_.tree().text()[whole.begin - 1])) != 0;
    const std::array edit{
        TextEdit{isPrimary && !followsWord ? whole : root_.range, std::string(file_.tree().textOf(inner))}};
    return prefix_ + applyEdits(file_.tree().text(), edit, around_);
  }

  const semantics::TypedFile& file_;
  const syntax::Conditional& root_;
  syntax::Range around_;
  std::string prefix_;
};

std::string newLineAt(const semantics::TypedFile& file, std::uint32_t offset) {
  const std::string_view line =
      file.tree().textOf(file.lines().rangeOfLine(file.lines().positionOf(offset).line));
  const std::string_view afterFirstLine = file.tree().text().substr(file.lines().rangeOfLine(1).end);
  const std::string_view ending = afterFirstLine.substr(0, afterFirstLine.starts_with("\r\n") ? 2 : 1);
  return concat({ending.empty() ? "\n" : ending, line.substr(0, line.find_first_not_of(" \t"))});
}

/// The statement or lambda that evaluates the expression exactly once, whenever it is run itself.
const syntax::Node* unconditionalOwner(const syntax::Node& expression) {
  const syntax::Node* child = &expression;
  for (; child->parent->isExpression() && !child->parent->is<syntax::Lambda>(); child = child->parent) {
    const syntax::Node& parent = *child->parent;
    const auto* binary = parent.as<syntax::Binary>();
    const bool mayBeSkipped = binary != nullptr && isShortCircuit(binary->op) && binary->right == child;
    if (mayBeSkipped || parent.is<syntax::Conditional>() || parent.is<syntax::ConstructorCall>())
      return nullptr;
  }
  return child->parent;
}

/// Whether a comment stands between the parts that are written again, and so would be dropped.
bool hasCommentBetweenParts(const semantics::TypedFile& file, const syntax::Node& node) {
  std::vector<const syntax::Node*> parts;
  syntax::forEachChild(node, [&](const syntax::Node& child) { parts.push_back(&child); });
  std::uint32_t reached = node.range.begin;
  const auto hasCommentUpTo = [&](std::uint32_t offset) {
    return file.tree().textOf({reached, offset}).find('/') != std::string_view::npos;
  };
  for (const syntax::Node* part : parts) {
    const bool isTakenApart = part->is<syntax::Conditional>() || part->is<syntax::Parenthesized>();
    if (hasCommentUpTo(part->range.begin) || (isTakenApart && hasCommentBetweenParts(file, *part)))
      return true;
    reached = part->range.end;
  }
  return hasCommentUpTo(node.range.end);
}

/// It is unsafe if the condition now comes before code whose order could matter, or if a comment is lost.
SourceFix splittingFix(std::string_view action, TextEdit edit, const semantics::TypedFile& file,
                       const syntax::Node& around, const SourceNest& nest) {
  bool reorders = false;
  syntax::walk(around, [&](const syntax::Node& node) {
    const bool writes = node.is<syntax::Assignment>() || node.is<syntax::Increment>();
    const std::uint32_t limit = writes ? nest.root->condition->range.end : nest.root->range.begin;
    reorders = reorders || ((writes || node.is<syntax::Call>()) && node.range.end <= limit);
    return !reorders;
  });
  const bool dropsComment = hasCommentBetweenParts(file, withParentheses(*nest.root));
  return {concat({action, reorders ? ", testing the condition first" : "",
                  dropsComment ? ", without the comment" : ""}),
          {std::move(edit)},
          !reorders && !dropsComment};
}

/// `T v = m(c ? a : b);` becomes `T v;` and an if/else that assigns it.
std::optional<TextEdit> splitDeclaration(const semantics::TypedFile& file, const SourceNest& nest,
                                         const syntax::Variable& variable) {
  const std::string_view text = file.tree().text();
  const syntax::Range value = variable.initializer->range;
  const std::size_t end = text.find_first_not_of(" \t\r\n", value.end);
  const bool isDeclaredAlone = variable.type != nullptr &&
                               variable.type->range.begin >= variable.range.begin &&
                               end != std::string_view::npos && text[end] == ';';
  if (!isDeclaredAlone || !standsInList(variable) || variable.initializer->is<syntax::ArrayInitializer>())
    return std::nullopt;
  const std::string_view head = file.tree().textOf({variable.range.begin, value.begin});
  const std::string newLine = newLineAt(file, variable.range.begin);
  const BranchWriter writer(file, nest, value, concat({variable.name, " = "}));
  return TextEdit{
      {variable.range.begin, static_cast<std::uint32_t>(end + 1)},
      concat({trim(head.substr(0, head.rfind('='))), ";", newLine, writer.statement(*nest.root, newLine)})};
}

TextEdit asBlock(const semantics::TypedFile& file, const SourceNest& nest, syntax::Range range,
                 std::string prefix) {
  const std::string newLine = newLineAt(file, range.begin);
  const std::string deeper = indented(newLine);
  return {range, concat({"{", deeper,
                         BranchWriter(file, nest, range, std::move(prefix)).statement(*nest.root, deeper),
                         newLine, "}"})};
}

std::optional<TextEdit> splitStatement(const semantics::TypedFile& file, const SourceNest& nest,
                                       const syntax::Node& owner) {
  if (const auto* variable = owner.as<syntax::Variable>()) return splitDeclaration(file, nest, *variable);
  if (const auto* lambda = owner.as<syntax::Lambda>()) {
    const semantics::FunctionType* function = file.info(owner).function;
    if (function == nullptr) return std::nullopt;
    return asBlock(file, nest, lambda->body->range, function->returnType.is(TypeKind::Void) ? "" : "return ");
  }
  const auto* jump = owner.as<syntax::Jump>();
  const auto* loop = owner.parent->as<syntax::Loop>();
  if ((jump == nullptr && !owner.is<syntax::ExpressionStatement>()) ||
      (loop != nullptr && loop->body != &owner))
    return std::nullopt;
  const bool isBareResult = jump != nullptr && jump->value->range.begin == owner.range.begin;
  if (!standsInList(owner)) return asBlock(file, nest, owner.range, isBareResult ? "yield " : "");
  return TextEdit{
      owner.range,
      BranchWriter(file, nest, owner.range).statement(*nest.root, newLineAt(file, owner.range.begin))};
}

/// Then the calls can be the operands of a conditional, which converts neither.
bool overloadsGiveOneType(const semantics::TypedFile& file, const syntax::Node& call) {
  const semantics::MethodSymbol* method = methodCalledBy(call, file);
  if (method == nullptr || call.is<syntax::ConstructorCall>()) return false;
  if (const auto* creation = call.as<syntax::New>())
    return creation->type != nullptr && creation->body == nullptr;
  return !method->returnType.is(TypeKind::Void) &&
         allOf(method->owner->methodsNamed(method->name),
               [&](const semantics::MethodSymbol& other) { return other.returnType == method->returnType; });
}

std::optional<SourceFix> splitCall(const semantics::TypedFile& file, const SourceNest& nest) {
  const syntax::Node& call = *withParentheses(*nest.root).parent;
  const syntax::Node& parent = *call.parent;
  const auto* lambda = parent.as<syntax::Lambda>();
  const semantics::FunctionType* function = lambda != nullptr ? file.info(*lambda).function : nullptr;
  const bool dropsValue =
      parent.is<syntax::ExpressionStatement>() ||
      (lambda != nullptr && (function == nullptr || function->returnType.is(TypeKind::Void)));
  if (dropsValue || !overloadsGiveOneType(file, call)) return std::nullopt;
  const bool needsParentheses = parent.isExpression() && !parent.is<syntax::Parenthesized>() &&
                                lambda == nullptr && !parent.is<syntax::Assignment>() &&
                                !(parent.is<syntax::Call>() && parent.to<syntax::Call>().target != &call);
  const std::string text = BranchWriter(file, nest, call.range).conditional(*nest.root);
  return splittingFix("Make the call in each branch",
                      {call.range, needsParentheses ? "(" + text + ")" : text}, file, call, nest);
}

}  // namespace

std::optional<SourceFix> splitIntoBranches(const semantics::TypedFile& file, const SourceNest& nest) {
  if (std::optional<SourceFix> fix = splitCall(file, nest)) return fix;
  const syntax::Node* owner = unconditionalOwner(*nest.root);
  if (owner == nullptr || owner->isDamaged) return std::nullopt;
  std::optional<TextEdit> edit = splitStatement(file, nest, *owner);
  if (!edit) return std::nullopt;
  return splittingFix("Use if/else", std::move(*edit), file, *owner, nest);
}

}  // namespace jternary::findings
