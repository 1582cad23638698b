#include "core/semantics/unknown_reason.h"

#include "core/base/text.h"
#include "core/semantics/lookup/members.h"
#include "core/semantics/lookup/type_lookup.h"
#include "core/types/capture.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary::semantics {
namespace {

std::string cannotFind(std::string_view name) { return "cannot find " + quoteInput(name); }

/// The part of a written type that has no meaning, or nothing.
std::string missingIn(const syntax::Node* written, const Type& type) {
  if (written == nullptr || !mentionsUnknown(type)) return {};
  if (const auto* array = written->as<syntax::ArrayType>()) {
    return missingIn(array->component, type.isArray() ? type.component() : type);
  }
  if (const auto* wildcard = written->as<syntax::WildcardType>()) {
    return missingIn(wildcard->bound, type.parts().empty() ? type : type.wildcardBound());
  }
  const auto* named = written->as<syntax::NamedType>();
  if (named == nullptr) return {};
  if (type.isUnknown()) return cannotFind(dottedName(*named));
  for (std::size_t i = 1; i <= named->arguments.size() && i <= type.arguments().size(); ++i) {
    std::string reason = missingIn(named->arguments[named->arguments.size() - i],
                                   type.arguments()[type.arguments().size() - i]);
    if (!reason.empty()) return reason;
  }
  return {};
}

class UnknownTracer {
public:
  explicit UnknownTracer(const TypedFile& file) : file_(file) {}

  std::string ofConditional(const TypedConditional& conditional) {
    const syntax::Conditional& node = *conditional.node;
    if (conditional.hasUnknownContext && isReferenceBeyondDoubt(conditional)) return ofTarget(node);
    for (const syntax::Node* operand : {node.second, node.third}) {
      if (mentionsUnknown(file_.typeOf(*operand))) return ofExpression(*operand);
    }
    if (conditional.derivation.trials.empty() || conditional.derivation.isPoly()) return ofTarget(node);
    for (const syntax::Node* operand : {node.second, node.third}) {
      if (std::string reason = ofHierarchy(file_.typeOf(*operand)); !reason.empty()) return reason;
    }
    return "its operands' types are too complex to work out";
  }

private:
  /// `var a = b; var b = c; ...` may be of any length.
  static constexpr int kMostTraceSteps = 50;

  static bool isReferenceBeyondDoubt(const TypedConditional& conditional) {
    const auto isPoly = [](const Operand& operand) { return operand.form != OperandForm::Plain; };
    return isPoly(conditional.operands.second) || isPoly(conditional.operands.third);
  }

  std::string ofTarget(const syntax::Node& node) {
    const syntax::Node* user = syntax::parentOutsideParentheses(node);
    while (user->is<syntax::Conditional>()) user = syntax::parentOutsideParentheses(*user);
    std::string cause;
    if (const auto* variable = user->as<syntax::Variable>()) {
      cause = ofVariable(file_.info(*variable).variable);
    } else if (const auto* assignment = user->as<syntax::Assignment>()) {
      cause = ofExpression(*assignment->target);
    } else if (user->is<syntax::Call>() || user->is<syntax::New>()) {
      cause = ofExpression(*user);
    } else if (user->is<syntax::Jump>()) {
      cause = ofReturnType(*user);
    }
    return cause.empty() ? "it takes its type from a target that is not known"
                         : "it takes its type from its target: " + cause;
  }

  std::string ofReturnType(const syntax::Node& jump) const {
    const syntax::Node* owner = &jump;
    while (owner != nullptr && !owner->is<syntax::Method>() && !owner->is<syntax::Lambda>())
      owner = owner->parent;
    if (owner == nullptr) return "the method around this `return` is not shown";
    const MethodSymbol* method = file_.info(*owner).method;
    return method == nullptr ? "" : missingIn(method->declaration->returnType, method->returnType);
  }

  std::string ofHierarchy(const Type& type) const {
    const Type bound = skipTypeVariables(type);
    if (!bound.isClass() || hasKnownHierarchy(bound)) return {};
    for (const ClassInfo* ancestor : Members::ancestorsOf(bound.classInfo())) {
      const syntax::Class* node = file_.classOf(*ancestor).declaration;
      for (std::size_t i = 1; node != nullptr && i <= ancestor->supertypes.size(); ++i) {
        if (!ancestor->supertypes[ancestor->supertypes.size() - i].isUnknown()) continue;
        const std::size_t count = node->interfaces.size();
        const syntax::Node* written = i <= count ? node->interfaces[count - i] : node->superclass;
        if (written == nullptr) break;
        return concat({missingIn(written, {}), ", a supertype of ", quoteInput(typeName(bound))});
      }
    }
    return "cannot find a supertype of " + quoteInput(typeName(bound));
  }

  std::string ofVariable(const VariableSymbol* variable) {
    if (variable == nullptr) return {};
    const syntax::Variable* declaration = variable->declaration;
    std::string reason = declaration == nullptr ? "" : missingIn(declaration->type, variable->type);
    const bool isVar =
        declaration != nullptr && declaration->type == nullptr && variable->kind == VariableKind::Local;
    if (isVar && declaration->initializer != nullptr) reason = ofExpression(*declaration->initializer);
    return reason.empty() ? concat({"the type of ", quoteInput(variable->name), " is not known"}) : reason;
  }

  /// Why a member of `target` is not known, where the fault lies with `target`.
  std::string ofQualifier(const syntax::Node* target, const syntax::Node& user) {
    if (target != nullptr && !target->is<syntax::Super>()) {
      return mentionsUnknown(file_.typeOf(*target)) ? ofExpression(*target)
                                                    : ofHierarchy(file_.typeOf(*target));
    }
    for (const syntax::Node* outer = &user; outer != nullptr; outer = outer->parent) {
      const ClassSymbol* symbol = outer->is<syntax::Class>() ? file_.info(*outer).classSymbol : nullptr;
      std::string reason = symbol == nullptr ? "" : ofHierarchy(Type::ofClass(*symbol->info));
      if (!reason.empty()) return reason;
    }
    return {};
  }

  std::string ofName(const syntax::Node& node, const syntax::Node* target, std::string_view name) {
    const VariableSymbol* variable = file_.info(node).variable;
    if (variable != nullptr && mentionsUnknown(variable->type)) return ofVariable(variable);
    if (target != nullptr && file_.info(*target).isTypeName && file_.typeOf(*target).isUnknown()) {
      return cannotFind(dottedName(*target));
    }
    const std::string reason = ofQualifier(target, node);
    if (target == nullptr && !reason.empty())
      return concat({reason, ", which may declare ", quoteInput(name)});
    return reason.empty() ? cannotFind(name) : reason;
  }

  std::string ofCall(const syntax::Node& node, const syntax::Node* target, std::string_view name,
                     syntax::List<> arguments) {
    const Invocation* invocation = file_.info(node).invocation;
    const MethodSymbol* method = invocation == nullptr ? nullptr : invocation->method;
    std::string reason;
    if (method != nullptr && method->declaration != nullptr) {
      reason = missingIn(method->declaration->returnType, method->returnType);
      for (std::size_t i = 0; reason.empty() && i < method->declaration->parameters.size(); ++i) {
        reason = missingIn(method->declaration->parameters[i]->type, method->parameters[i]);
      }
    }
    if (reason.empty() && (method == nullptr || target != nullptr)) reason = ofQualifier(target, node);
    for (const syntax::Node* argument : arguments) {
      const syntax::Node& inner = syntax::skipParentheses(*argument);
      const bool takesItsType = inner.is<syntax::Lambda>() || inner.is<syntax::MethodReference>() ||
                                inner.is<syntax::Conditional>() || file_.info(inner).invocation != nullptr;
      if (reason.empty() && !takesItsType && mentionsUnknown(file_.typeOf(inner)))
        reason = ofExpression(inner);
    }
    if (!reason.empty()) return reason;
    return method == nullptr ? concat({"cannot find the method ", quoteInput(name), " for these arguments"})
                             : "cannot infer the type arguments of " + quoteInput(name);
  }

  std::string ofExpression(const syntax::Node& node) {
    if (++steps_ > kMostTraceSteps) return "the type of an operand is not known";
    if (node.isDamaged || node.is<syntax::Erroneous>()) return "it has a syntax error";
    if (const auto* name = node.as<syntax::Name>()) {
      return file_.info(node).isTypeName ? cannotFind(name->name) : ofName(node, nullptr, name->name);
    }
    if (const auto* select = node.as<syntax::Select>()) return ofName(node, select->target, select->name);
    if (const auto* call = node.as<syntax::Call>())
      return ofCall(node, call->target, call->name, call->arguments);
    if (const auto* inner = node.as<syntax::Conditional>()) {
      const TypedConditional& typed = file_.conditional(*inner);
      return typed.unknownReason.empty() ? ofConditional(typed) : typed.unknownReason;
    }
    std::string reason;
    syntax::forEachChild(node, [&](const syntax::Node& child) {
      const Type& type = file_.typeOf(child);
      if (!reason.empty() || !mentionsUnknown(type)) return;
      reason = child.isExpression() ? ofExpression(child) : missingIn(&child, type);
    });
    const auto* creation = node.as<syntax::New>();
    if (reason.empty() && creation != nullptr && creation->type != nullptr) {
      return ofCall(node, creation->type, dottedName(*creation->type), creation->arguments);
    }
    return reason.empty() ? concat({"the type of ", quoteInput(file_.tree().textOf(node)), " is not known"})
                          : reason;
  }

  const TypedFile& file_;
  int steps_ = 0;
};

}  // namespace

std::string reasonForUnknown(const TypedFile& file, const TypedConditional& conditional) {
  return UnknownTracer(file).ofConditional(conditional);
}

}  // namespace jternary::semantics
