#include "core/report/grid_scenario.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/question/read/class_lookup.h"
#include "core/types/boxing.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"
#include "core/values/value.h"

namespace jternary::report {
namespace {

bool isKnownToPage(const ClassInfo& info) {
  return info.isPublic && jdkClasses().partOf(info).value_or(JdkPart::Others) != JdkPart::Others;
}

bool gridCanName(const Type& type) {
  if (type.isTypeVariable() || type.isIntersection() || type.isUnknown()) return false;
  if (type.isClass() && (!isKnownToPage(type.classInfo()) || type.classInfo().enclosingParameterCount > 0))
    return false;
  return allOf(type.parts(), gridCanName);
}

Type nearestInGrid(const Type& type) {
  if (gridCanName(type)) return type;
  if (type.isArray()) return Type::arrayOf(nearestInGrid(type.component()));
  Type erased = erasure(type);
  if (!erased.isClass()) return erased.isArray() ? nearestInGrid(erased) : objectType();
  if (gridCanName(erased)) return erased;
  for (const Type& supertype : directSupertypes(erased)) {
    Type nearest = nearestInGrid(supertype);
    if (nearest != objectType()) return nearest;
  }
  return objectType();
}

bool hasUniqueNames(const Type& type) {
  if (type.isClass()) {
    const Result<const ClassInfo*> meant = lookUpClass(type.classInfo().name);
    if (!meant || *meant != &type.classInfo()) return false;
  }
  return allOf(type.parts(), hasUniqueNames);
}

std::string gridTypeText(const Type& type) {
  const Type nearest = nearestInGrid(upwardProjection(type));
  return hasUniqueNames(nearest) ? typeName(nearest) : qualifiedTypeName(nearest);
}

std::string gridOperandText(const Operand& operand) {
  // A string's value has no say in the type, and may be private.
  if (operand.constant && operand.type.isPrimitive()) return codeOf(valueOf(*operand.constant));
  if (operand.type.isNull()) return "null";
  // The grid has no patterns, but a generic call counts as a reference in the same way.
  if (operand.form == OperandForm::PatternUse) return concat({"id(", gridTypeText(boxed(operand.type)), ")"});
  const std::string type = gridTypeText(operand.type);
  return operand.form == OperandForm::GenericCall ? concat({"id(", type, ")"}) : type;
}

std::string gridContextText(const Context& context) {
  std::vector<std::string> overloads;
  std::vector<Type> erasures;
  switch (context.kind) {
    case ContextKind::Print: return "print";
    case ContextKind::Concat: return "concat";
    case ContextKind::Assign: return "assign:" + gridTypeText(context.target);
    case ContextKind::Cast: return "cast:" + gridTypeText(context.target);
    case ContextKind::Call:
      for (const Parameter& parameter : context.overloads) {
        Type erased = erasure(nearestInGrid(upwardProjection(parameter.type)));
        if (contains(erasures, erased)) continue;
        erasures.push_back(erased);
        overloads.push_back(parameter.isVariableArity ? gridTypeText(parameter.type.component()) + "..."
                                                      : gridTypeText(parameter.type));
      }
      break;
    case ContextKind::Alone: break;
  }
  return overloads.empty() ? "alone" : "call:" + join(overloads, "|");
}

}  // namespace

std::optional<Scenario> scenarioOf(const PerSide<Operand>& operands, const Context& context,
                                   Edition edition) {
  const auto hasValue = [&](Side side) {
    return !operands[side].type.isUnknown() && !operands[side].type.is(TypeKind::Void);
  };
  if (!allOf(kSides, hasValue)) return std::nullopt;
  return Scenario{gridOperandText(operands.second), gridOperandText(operands.third), gridContextText(context),
                  exactReleaseOf(edition)};
}

}  // namespace jternary::report
