#include "core/findings/known_values.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/types/boxing.h"

namespace jternary::findings {
namespace {

const PrimitiveValue* constantNumber(const semantics::NodeInfo& info) {
  return info.constant ? std::get_if<PrimitiveValue>(&*info.constant) : nullptr;
}

double magnitudeOfType(const Type& type) {
  const std::optional<Primitive> primitive = unboxed(type);
  if (!primitive || !isIntegral(*primitive)) return std::numeric_limits<double>::infinity();
  return maxValue(*primitive).asDouble() + 1;
}

}  // namespace

const syntax::Node* KnownValues::onlyValueOf(const syntax::Node& name) {
  const semantics::VariableSymbol* variable = file_.info(name).variable;
  if (variable == nullptr || variable->kind != semantics::VariableKind::Local) return nullptr;
  if (!assigned_) {
    auto& assigned = assigned_.emplace();
    syntax::walk(file_.tree().unit(), [&](const syntax::Node& node) {
      const syntax::Node* target = nullptr;
      if (const auto* assignment = node.as<syntax::Assignment>()) target = assignment->target;
      if (const auto* increment = node.as<syntax::Increment>()) target = increment->operand;
      if (target != nullptr) assigned.insert(file_.info(syntax::skipParentheses(*target)).variable);
      return true;
    });
  }
  return assigned_->contains(variable) ? nullptr : variable->declaration->initializer;
}

bool KnownValues::collectValues(const syntax::Node& expression, std::vector<PrimitiveValue>& values,
                                int& budget) {
  const syntax::Node& node = syntax::skipParentheses(expression);
  const std::optional<Primitive> type = unboxed(file_.typeOf(node));
  if (--budget < 0 || !type || !isNumeric(*type)) return false;
  const std::size_t first = values.size();
  if (const PrimitiveValue* constant = constantNumber(file_.info(node))) {
    values.push_back(*constant);
  } else if (const auto* conditional = node.as<syntax::Conditional>()) {
    if (!collectValues(*conditional->second, values, budget) ||
        !collectValues(*conditional->third, values, budget)) {
      return false;
    }
  } else {
    const auto* cast = node.as<syntax::Cast>();
    const syntax::Node* origin = cast != nullptr ? cast->operand : onlyValueOf(node);
    if (origin == nullptr || !collectValues(*origin, values, budget)) return false;
  }
  for (std::size_t index = first; index < values.size(); ++index)
    values[index] = convertPrimitive(values[index], *type);
  return true;
}

std::optional<std::vector<PrimitiveValue>> KnownValues::valuesOf(const syntax::Node& expression) {
  constexpr int kMostNodes = 64;
  int budget = kMostNodes;
  std::vector<PrimitiveValue> values;
  if (!collectValues(expression, values, budget)) return std::nullopt;
  return values;
}

double KnownValues::magnitudeOf(const syntax::Node& expression, int depth) {
  constexpr int kDeepest = 6;
  const syntax::Node& node = syntax::skipParentheses(expression);
  const double ofType = magnitudeOfType(file_.typeOf(node));
  if (std::isinf(ofType) || depth == kDeepest) return ofType;
  if (const PrimitiveValue* constant = constantNumber(file_.info(node)))
    return std::abs(constant->asDouble());
  const auto of = [&](const syntax::Node* part) { return std::min(ofType, magnitudeOf(*part, depth + 1)); };
  if (const syntax::Node* origin = onlyValueOf(node)) return of(origin);
  if (const auto* cast = node.as<syntax::Cast>())
    return file_.typeOf(node).is(Primitive::Char) ? ofType : of(cast->operand);
  if (const auto* unary = node.as<syntax::Unary>()) return of(unary->operand) + 1;
  if (const auto* conditional = node.as<syntax::Conditional>())
    return std::max(of(conditional->second), of(conditional->third));
  const auto* binary = node.as<syntax::Binary>();
  if (binary == nullptr) return ofType;
  switch (binary->op) {
    case BinaryOperator::Add:
    case BinaryOperator::Subtract: return of(binary->left) + of(binary->right);
    case BinaryOperator::Multiply: return of(binary->left) * of(binary->right);
    case BinaryOperator::Divide:
    case BinaryOperator::ShiftRight: return of(binary->left);
    case BinaryOperator::Remainder: return std::min(of(binary->left), of(binary->right));
    case BinaryOperator::And:
      for (const syntax::Node* side : {binary->left, binary->right}) {
        const PrimitiveValue* mask = constantNumber(file_.info(*side));
        if (mask != nullptr && mask->asLong() >= 0) return mask->asDouble();
      }
      return ofType;
    default: return ofType;
  }
}

}  // namespace jternary::findings
