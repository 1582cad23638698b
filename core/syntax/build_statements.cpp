#include <type_traits>

#include "core/syntax/builder.h"

namespace jternary::syntax {

void Builder::addStatement(Concrete concrete, Nodes& nodes) {
  const std::size_t strayCount = strays_.size();
  if (concrete.is(Symbol::LocalVariableDeclaration) || concrete.is(Symbol::FieldDeclaration) ||
      concrete.is(Symbol::ConstantDeclaration)) {
    addVariables(concrete, nodes);
  } else if (!concrete.is(Symbol::Anonymous)) {
    nodes.push_back(statement(concrete));
  }
  addStrays(strayCount, nodes);
}

/// Also reads members, since broken text and snippets mix the two.
const Node* Builder::statement(Concrete concrete) {
  const Level level(*this, concrete);
  switch (concrete.symbol) {
    case Symbol::Anonymous: return &make<Block>(concrete);
    case Symbol::Block: return block(concrete);
    case Symbol::ExpressionStatement: return expressionStatement(concrete, parts(concrete)[0]);
    case Symbol::IfStatement: return ifStatement(concrete);
    case Symbol::WhileStatement:
    case Symbol::DoStatement: return whileStatement(concrete);
    case Symbol::ForStatement: return forStatement(concrete);
    case Symbol::EnhancedForStatement: return forEachStatement(concrete);
    case Symbol::SwitchExpression: return switchOf<SwitchStatement>(concrete);
    case Symbol::BreakStatement: return jump(concrete, JumpKind::Break);
    case Symbol::ContinueStatement: return jump(concrete, JumpKind::Continue);
    case Symbol::ReturnStatement: return jump(concrete, JumpKind::Return);
    case Symbol::YieldStatement: return jump(concrete, JumpKind::Yield);
    case Symbol::ThrowStatement: return jump(concrete, JumpKind::Throw);
    case Symbol::TryStatement:
    case Symbol::TryWithResourcesStatement: return tryStatement(concrete);
    case Symbol::ClassDeclaration: return classDeclaration(concrete, ClassForm::Class);
    case Symbol::InterfaceDeclaration: return classDeclaration(concrete, ClassForm::Interface);
    case Symbol::EnumDeclaration: return classDeclaration(concrete, ClassForm::Enum);
    case Symbol::RecordDeclaration: return classDeclaration(concrete, ClassForm::Record);
    case Symbol::AnnotationTypeDeclaration: return classDeclaration(concrete, ClassForm::Annotation);
    case Symbol::MethodDeclaration:
    case Symbol::ConstructorDeclaration:
    case Symbol::CompactConstructorDeclaration:
    case Symbol::AnnotationTypeElementDeclaration: return method(concrete);
    case Symbol::EnumConstant: return enumConstant(concrete);
    default: return simpleStatement(concrete);
  }
}

const Node* Builder::simpleStatement(Concrete concrete) {
  switch (concrete.symbol) {
    case Symbol::LabeledStatement: {
      const Children all = children(concrete);
      auto& result = make<Labeled>(concrete);
      result.label = wordOf(all[0]);
      result.body = statement(all[2]);
      return &result;
    }
    case Symbol::SynchronizedStatement: {
      const Children all = parts(concrete);
      auto& result = make<Synchronized>(concrete);
      result.lock = withoutParentheses(all[0]);
      result.body = block(all[1]);
      return &result;
    }
    case Symbol::AssertStatement: {
      const Children all = parts(concrete);
      auto& result = make<Assert>(concrete);
      result.condition = expression(all[0]);
      if (all[1]) result.detail = expression(all[1]);
      return &result;
    }
    case Symbol::LocalVariableDeclaration: {
      auto& result = make<Block>(concrete);
      Nodes variables;
      addVariables(concrete, variables);
      result.statements = arena_.list(variables);
      return &result;
    }
    default: return expression(concrete);
  }
}

const Block* Builder::block(Concrete concrete) {
  auto& result = make<Block>(concrete);
  Nodes statements;
  for (const Concrete& child : rawChildren(concrete)) addStatement(child, statements);
  result.statements = arena_.list(statements);
  return &result;
}

const Node* Builder::expressionStatement(Concrete whole, Concrete value) {
  // With a semicolon after it, the grammar takes a switch statement for an expression.
  if (value.is(Symbol::SwitchExpression)) return switchOf<SwitchStatement>(value);
  auto& result = make<ExpressionStatement>(whole);
  result.expression = expression(value);
  return &result;
}

const Node* Builder::ifStatement(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<If>(concrete);
  result.condition = withoutParentheses(all[1]);
  result.then = statement(all[2]);
  if (all[4]) result.otherwise = statement(all[4]);
  return &result;
}

const Node* Builder::whileStatement(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<Loop>(concrete);
  result.isDoWhile = concrete.is(Symbol::DoStatement);
  result.condition = withoutParentheses(all[result.isDoWhile ? 3 : 1]);
  result.body = statement(all[result.isDoWhile ? 1 : 2]);
  return &result;
}

const Node* Builder::forStatement(Concrete concrete) {
  const Children all = children(concrete);
  auto& result = make<Loop>(concrete);
  Nodes initializers;
  Nodes updates;
  int semicolons = 0;
  for (std::size_t index = 0; index + 1 < all.size(); ++index) {
    const Concrete part = all[index];
    if (part.is(Symbol::Anonymous)) {
      if (std::string_view(ts_node_type(part.node)) == ";") ++semicolons;
    } else if (part.is(Symbol::LocalVariableDeclaration)) {
      addVariables(part, initializers);
      ++semicolons;
    } else if (semicolons == 1) {
      result.condition = expression(part);
    } else {
      (semicolons == 0 ? initializers : updates).push_back(expressionStatement(part, part));
    }
  }
  result.initializers = arena_.list(initializers);
  result.updates = arena_.list(updates);
  result.body = statement(all.last());
  return &result;
}

const Node* Builder::forEachStatement(Concrete concrete) {
  Children all = children(concrete);
  auto& result = make<ForEach>(concrete);
  result.iterable = expression(all[all.size() - 3]);
  result.body = statement(all.last());
  all.remove(Symbol::Anonymous);
  result.variable = &variable(all);
  return &result;
}

const Node* Builder::jump(Concrete concrete, JumpKind kind) {
  const Concrete operand = parts(concrete)[0];
  auto& result = make<Jump>(concrete);
  result.jump = kind;
  if (kind == JumpKind::Break || kind == JumpKind::Continue) {
    if (operand) result.label = wordOf(operand);
  } else if (operand || kind != JumpKind::Return) {
    result.value = expression(operand);
  }
  return &result;
}

const Node* Builder::tryStatement(Concrete concrete) {
  const Children all = parts(concrete);
  auto& result = make<Try>(concrete);
  Nodes resources;
  for (const Concrete& resource : parts(all.find(Symbol::ResourceSpecification))) {
    const Children pieces = parts(resource);
    if (pieces.size() < 2) {
      resources.push_back(expression(pieces[0]));
      continue;
    }
    Variable& declared = variable(pieces);
    declared.range = rangeOf(resource);
    declared.initializer = expression(pieces.last());
    resources.push_back(&declared);
  }
  result.resources = arena_.list(resources);
  result.body = block(all.find(Symbol::Block));
  std::vector<const Catch*> catches;
  for (const Concrete& clause : all) {
    if (clause.is(Symbol::CatchClause)) catches.push_back(catchClause(clause));
    if (clause.is(Symbol::FinallyClause)) result.finalizer = block(parts(clause)[0]);
  }
  result.catches = arena_.list(catches);
  return &result;
}

const Catch* Builder::catchClause(Concrete concrete) {
  const Children all = parts(concrete);
  auto& result = make<Catch>(concrete);
  result.parameter = &variable(parts(all[0]));
  result.body = block(all[1]);
  return &result;
}

template <typename Switch>
const Node* Builder::switchOf(Concrete concrete) {
  const Level level(*this, concrete, kCostlyLevel);
  const Children all = parts(concrete);
  auto& result = make<Switch>(concrete);
  result.selector = withoutParentheses(all[0]);
  std::vector<const Case*> cases;
  for (const Concrete& item : parts(all[1])) {
    cases.push_back(switchCase(item, std::is_same_v<Switch, SwitchExpression>));
  }
  result.cases = arena_.list(cases);
  return &result;
}

const Node* Builder::switchExpression(Concrete concrete) { return switchOf<SwitchExpression>(concrete); }

const Case* Builder::switchCase(Concrete concrete, bool yields) {
  auto& result = make<Case>(concrete);
  result.isRule = concrete.is(Symbol::SwitchRule);
  Nodes labels;
  Nodes statements;
  for (const Concrete& part : parts(concrete)) {
    if (part.is(Symbol::SwitchLabel)) {
      addLabel(part, result, labels);
    } else if (yields && result.isRule && part.is(Symbol::ExpressionStatement)) {
      statements.push_back(jump(part, JumpKind::Yield));
    } else {
      addStatement(part, statements);
    }
  }
  result.labels = arena_.list(labels);
  result.statements = arena_.list(statements);
  return &result;
}

void Builder::addLabel(Concrete label, Case& result, Nodes& labels) {
  result.isDefault = result.isDefault || wordOf(label) == "default";
  for (const Concrete& part : parts(label)) {
    if (part.is(Symbol::Guard)) {
      result.guard = expression(parts(part)[0]);
    } else if (wordOf(part) == kDefaultLabel) {
      result.isDefault = true;
    } else if (!part.is(Symbol::Pattern)) {
      labels.push_back(expression(part));
    } else {
      const Node* read = pattern(part);
      const auto* record = read->as<RecordPattern>();
      const bool isList = record != nullptr && record->type->range.begin == record->type->range.end;
      for (const Node* item : isList ? record->components : List<>(&read, 1)) labels.push_back(item);
    }
  }
}

}  // namespace jternary::syntax
