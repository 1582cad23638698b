#include "core/semantics/attribute/reachability.h"

#include "core/base/lists.h"
#include "core/syntax/tree.h"

namespace jternary::semantics {
namespace {

/// The jumps that belong to the statement's own method or lambda.
template <typename Predicate>
bool hasJump(const syntax::Node& statement, syntax::JumpKind kind, Predicate predicate) {
  bool found = false;
  syntax::walk(statement, [&](const syntax::Node& node) {
    const auto* jump = node.as<syntax::Jump>();
    found = found || (jump != nullptr && jump->jump == kind && predicate(*jump));
    return !found && !node.isExpression() && !node.is<syntax::Class>();
  });
  return found;
}

bool isTargetOf(const syntax::Jump& jump, const syntax::Node& node) {
  if (!jump.label.empty())
    return node.is<syntax::Labeled>() && node.to<syntax::Labeled>().label == jump.label;
  return node.is<syntax::Loop>() || node.is<syntax::ForEach>() || node.is<syntax::SwitchStatement>();
}

bool endsNormally(syntax::List<> statements) {
  return statements.empty() || canCompleteNormally(*statements.back());
}

bool loopCompletes(const syntax::Loop& loop) {
  const syntax::Node* condition =
      loop.condition == nullptr ? nullptr : &syntax::skipParentheses(*loop.condition);
  const bool isEndless = condition == nullptr || (condition->is<syntax::Literal>() &&
                                                  condition->to<syntax::Literal>().text == "true");
  if (isLeftByBreak(loop)) return true;
  return !isEndless && (!loop.isDoWhile || canCompleteNormally(*loop.body) ||
                        hasJump(loop, syntax::JumpKind::Continue, [](const syntax::Jump&) { return true; }));
}

bool switchCompletes(const syntax::SwitchStatement& statement) {
  const auto fallsOut = [&](const syntax::Case* item) {
    return (item->isRule || item == statement.cases.back()) && endsNormally(item->statements);
  };
  const auto makesExhaustive = [](const syntax::Case* item) {
    return item->isDefault ||
           anyOf(item->labels, [](const syntax::Node* label) { return !label->isExpression(); });
  };
  return !anyOf(statement.cases, makesExhaustive) || anyOf(statement.cases, fallsOut) ||
         isLeftByBreak(statement);
}

bool tryCompletes(const syntax::Try& statement) {
  if (statement.finalizer != nullptr && !canCompleteNormally(*statement.finalizer)) return false;
  return canCompleteNormally(*statement.body) || anyOf(statement.catches, [](const syntax::Catch* clause) {
           return canCompleteNormally(*clause->body);
         });
}

}  // namespace

bool isLeftByBreak(const syntax::Node& statement) {
  return hasJump(statement, syntax::JumpKind::Break, [&](const syntax::Jump& jump) {
    const syntax::Node* target = &jump;
    while (target != &statement && !isTargetOf(jump, *target)) target = target->parent;
    return target == &statement && isTargetOf(jump, statement);
  });
}

bool canCompleteNormally(const syntax::Node& statement) {
  switch (statement.kind) {
    case syntax::Kind::Jump: return false;
    case syntax::Kind::Block: return endsNormally(statement.to<syntax::Block>().statements);
    case syntax::Kind::Synchronized: return canCompleteNormally(*statement.to<syntax::Synchronized>().body);
    case syntax::Kind::Loop: return loopCompletes(statement.to<syntax::Loop>());
    case syntax::Kind::SwitchStatement: return switchCompletes(statement.to<syntax::SwitchStatement>());
    case syntax::Kind::Try: return tryCompletes(statement.to<syntax::Try>());
    case syntax::Kind::Labeled:
      return canCompleteNormally(*statement.to<syntax::Labeled>().body) || isLeftByBreak(statement);
    case syntax::Kind::If: {
      const auto& node = statement.to<syntax::If>();
      return node.otherwise == nullptr || canCompleteNormally(*node.then) ||
             canCompleteNormally(*node.otherwise);
    }
    default: return true;
  }
}

bool isStatementExpression(const syntax::Node& expression) {
  return expression.is<syntax::Call>() || expression.is<syntax::New>() ||
         expression.is<syntax::Assignment>() || expression.is<syntax::Increment>();
}

LambdaShape shapeOf(const syntax::Lambda& lambda) {
  const syntax::Node& body = *lambda.body;
  if (body.isDamaged) return {};
  if (!body.is<syntax::Block>()) return {isStatementExpression(body), true};
  const auto hasValue = [](const syntax::Jump& jump) { return jump.value != nullptr; };
  if (hasJump(body, syntax::JumpKind::Return, hasValue)) return {false, true};
  const auto isAny = [](const syntax::Jump&) { return true; };
  return {true, !hasJump(body, syntax::JumpKind::Return, isAny) && !canCompleteNormally(body)};
}

}  // namespace jternary::semantics
