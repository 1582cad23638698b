#include "core/semantics/attribute/trace_unknown.h"

#include "core/semantics/lookup/members.h"
#include "core/semantics/lookup/type_lookup.h"
#include "core/types/capture.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary::semantics {
namespace {

using MaybeReason = std::optional<UnknownReason>;

UnknownReason lacking(Missing missing, const syntax::Node& place, std::string_view name = {}) {
  return {missing, &place, std::string(name)};
}

/// The name in a written type that has no meaning, or nothing.
std::string missingNameIn(const syntax::Node* written, const Type& type) {
  if (written == nullptr || !mentionsUnknown(type)) return {};
  if (const auto* array = written->as<syntax::ArrayType>()) {
    return missingNameIn(array->component, type.isArray() ? type.component() : type);
  }
  if (const auto* wildcard = written->as<syntax::WildcardType>()) {
    return missingNameIn(wildcard->bound, type.parts().empty() ? type : type.wildcardBound());
  }
  const auto* named = written->as<syntax::NamedType>();
  if (named == nullptr) return {};
  if (type.isUnknown()) return dottedName(*named);
  for (std::size_t i = 1; i <= named->arguments.size() && i <= type.arguments().size(); ++i) {
    std::string name = missingNameIn(named->arguments[named->arguments.size() - i],
                                     type.arguments()[type.arguments().size() - i]);
    if (!name.empty()) return name;
  }
  return {};
}

MaybeReason ofWrittenType(const syntax::Node* written, const Type& type, const syntax::Node& user) {
  const std::string name = missingNameIn(written, type);
  return name.empty() ? MaybeReason() : lacking(Missing::Name, user, name);
}

class UnknownTracer {
public:
  explicit UnknownTracer(const TypedFile& file) : file_(file) {}

  UnknownReason ofConditional(const TypedConditional& conditional) {
    const syntax::Conditional& node = *conditional.node;
    if (conditional.hasUnknownContext && isReferenceBeyondDoubt(conditional)) return ofTarget(node);
    for (const syntax::Node* operand : {node.second, node.third}) {
      if (mentionsUnknown(file_.typeOf(*operand))) return ofExpression(*operand);
    }
    if (conditional.derivation.trials.empty() || conditional.derivation.isPoly()) return ofTarget(node);
    for (const syntax::Node* operand : {node.second, node.third}) {
      if (MaybeReason reason = ofHierarchy(file_.typeOf(*operand), *operand)) return *reason;
    }
    return lacking(Missing::Effort, node);
  }

private:
  /// `var a = b; var b = c; ...` may be of any length.
  static constexpr int kMostTraceSteps = 50;

  static bool isReferenceBeyondDoubt(const TypedConditional& conditional) {
    const auto isPoly = [](const Operand& operand) { return operand.form != OperandForm::Plain; };
    return isPoly(conditional.operands.second) || isPoly(conditional.operands.third);
  }

  UnknownReason ofTarget(const syntax::Node& node) {
    const syntax::Node* user = syntax::parentOutsideParentheses(node);
    while (user->is<syntax::Conditional>()) user = syntax::parentOutsideParentheses(*user);
    MaybeReason cause;
    if (user->is<syntax::Variable>()) {
      if (const VariableSymbol* variable = file_.info(*user).variable) cause = ofVariable(*variable, *user);
    } else if (const auto* assignment = user->as<syntax::Assignment>()) {
      cause = ofExpression(*assignment->target);
    } else if (user->is<syntax::Call>() || user->is<syntax::New>()) {
      cause = ofExpression(*user);
    } else if (user->is<syntax::Jump>()) {
      cause = ofReturnType(*user);
    }
    UnknownReason reason = cause.value_or(lacking(Missing::Target, *user));
    reason.isOfTarget = true;
    return reason;
  }

  MaybeReason ofReturnType(const syntax::Node& jump) const {
    const syntax::Node* owner = &jump;
    while (owner != nullptr && !owner->is<syntax::Method>() && !owner->is<syntax::Lambda>())
      owner = owner->parent;
    if (owner == nullptr) return lacking(Missing::EnclosingMethod, jump);
    const MethodSymbol* method = file_.info(*owner).method;
    if (method == nullptr) return std::nullopt;
    return ofWrittenType(method->declaration->returnType, method->returnType, jump);
  }

  MaybeReason ofHierarchy(const Type& type, const syntax::Node& user) const {
    const Type bound = skipTypeVariables(type);
    if (!bound.isClass() || hasKnownHierarchy(bound)) return std::nullopt;
    return UnknownReason{Missing::Supertype, &user, missingSupertypeOf(bound.classInfo()), typeName(bound)};
  }

  std::string missingSupertypeOf(const ClassInfo& info) const {
    for (const ClassInfo* ancestor : Members::ancestorsOf(info)) {
      const syntax::Class* node = file_.classOf(*ancestor).declaration;
      for (std::size_t i = 1; node != nullptr && i <= ancestor->supertypes.size(); ++i) {
        if (!ancestor->supertypes[ancestor->supertypes.size() - i].isUnknown()) continue;
        const std::size_t count = node->interfaces.size();
        const syntax::Node* written = i <= count ? node->interfaces[count - i] : node->superclass;
        if (written == nullptr) break;
        return missingNameIn(written, {});
      }
    }
    return {};
  }

  UnknownReason ofVariable(const VariableSymbol& variable, const syntax::Node& user) {
    const syntax::Variable* declaration = variable.declaration;
    const bool isVar =
        declaration != nullptr && declaration->type == nullptr && variable.kind == VariableKind::Local;
    if (isVar && declaration->initializer != nullptr) return ofExpression(*declaration->initializer);
    return ofWrittenType(declaration == nullptr ? nullptr : declaration->type, variable.type, user)
        .value_or(lacking(Missing::Type, user, variable.name));
  }

  /// Why a member of `target` is not known, where the fault lies with `target`.
  MaybeReason ofQualifier(const syntax::Node* target, const syntax::Node& user) {
    if (target != nullptr && !target->is<syntax::Super>()) {
      return mentionsUnknown(file_.typeOf(*target)) ? ofExpression(*target)
                                                    : ofHierarchy(file_.typeOf(*target), user);
    }
    for (const syntax::Node* outer = &user; outer != nullptr; outer = outer->parent) {
      const ClassSymbol* symbol = outer->is<syntax::Class>() ? file_.info(*outer).classSymbol : nullptr;
      if (symbol == nullptr) continue;
      if (MaybeReason reason = ofHierarchy(Type::ofClass(*symbol->info), user)) return reason;
    }
    return std::nullopt;
  }

  UnknownReason ofName(const syntax::Node& node, const syntax::Node* target, std::string_view name) {
    const VariableSymbol* variable = file_.info(node).variable;
    if (variable != nullptr && mentionsUnknown(variable->type)) return ofVariable(*variable, node);
    if (target != nullptr && file_.info(*target).isTypeName && file_.typeOf(*target).isUnknown()) {
      return lacking(Missing::Name, *target, dottedName(*target));
    }
    MaybeReason reason = ofQualifier(target, node);
    if (reason && target == nullptr) reason->member = name;
    return reason.value_or(lacking(Missing::Name, node, name));
  }

  UnknownReason ofCall(const syntax::Node& node, const syntax::Node* target, std::string_view name,
                       syntax::List<> arguments) {
    const Invocation* invocation = file_.info(node).invocation;
    const MethodSymbol* method = invocation == nullptr ? nullptr : invocation->method;
    MaybeReason reason;
    if (method != nullptr && method->declaration != nullptr) {
      reason = ofWrittenType(method->declaration->returnType, method->returnType, node);
      for (std::size_t i = 0; !reason && i < method->declaration->parameters.size(); ++i) {
        reason = ofWrittenType(method->declaration->parameters[i]->type, method->parameters[i], node);
      }
    }
    if (method != nullptr && method->property != nullptr)
      reason = ofWrittenType(method->property->declaration->type, method->property->type, node);
    if (!reason && (method == nullptr || target != nullptr)) reason = ofQualifier(target, node);
    for (const syntax::Node* argument : arguments) {
      const syntax::Node& inner = syntax::skipParentheses(*argument);
      const bool takesItsType = inner.is<syntax::Lambda>() || inner.is<syntax::MethodReference>() ||
                                inner.is<syntax::Conditional>() || file_.info(inner).invocation != nullptr;
      if (!reason && !takesItsType && mentionsUnknown(file_.typeOf(inner))) reason = ofExpression(inner);
    }
    return reason.value_or(lacking(method == nullptr ? Missing::Method : Missing::TypeArguments, node, name));
  }

  UnknownReason ofExpression(const syntax::Node& node) {
    if (++steps_ > kMostTraceSteps) return lacking(Missing::Type, node);
    if (node.isDamaged || node.is<syntax::Erroneous>()) return lacking(Missing::SoundOperand, node);
    if (const auto* name = node.as<syntax::Name>()) {
      return file_.info(node).isTypeName ? lacking(Missing::Name, node, name->name)
                                         : ofName(node, nullptr, name->name);
    }
    if (const auto* select = node.as<syntax::Select>()) return ofName(node, select->target, select->name);
    if (const auto* call = node.as<syntax::Call>())
      return ofCall(node, call->target, call->name, call->arguments);
    if (const auto* inner = node.as<syntax::Conditional>()) {
      const TypedConditional& typed = file_.conditional(*inner);
      return typed.unknownReason ? *typed.unknownReason : ofConditional(typed);
    }
    MaybeReason reason;
    syntax::forEachChild(node, [&](const syntax::Node& child) {
      const Type& type = file_.typeOf(child);
      if (reason || !mentionsUnknown(type)) return;
      reason = child.isExpression() ? ofExpression(child) : ofWrittenType(&child, type, child);
    });
    const auto* creation = node.as<syntax::New>();
    if (!reason && creation != nullptr && creation->type != nullptr) {
      return ofCall(node, creation->type, dottedName(*creation->type), creation->arguments);
    }
    return reason ? *reason : lacking(Missing::Type, node, file_.tree().textOf(node));
  }

  const TypedFile& file_;
  int steps_ = 0;
};

}  // namespace

UnknownReason traceUnknown(const TypedFile& file, const TypedConditional& conditional) {
  return UnknownTracer(file).ofConditional(conditional);
}

}  // namespace jternary::semantics
