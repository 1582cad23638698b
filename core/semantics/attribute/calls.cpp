#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/semantics/attribute/attributor.h"
#include "core/types/capture.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/types/type_names.h"

namespace jternary::semantics {
namespace {

bool isConditionalArgument(const Pending& argument) { return argument.inner().is<syntax::Conditional>(); }

std::string calleeName(const MethodSymbol& method) {
  return method.isConstructor() ? method.owner->info->name : std::string(method.name);
}

bool isPrint(const MethodSymbol& method) {
  const ClassInfo& owner = *method.owner->info;
  return (method.name == "print" || method.name == "println") && owner.packageName == "java.io" &&
         owner.name.starts_with("Print");
}

/// The parameter of the argument at `index`. It has variable arity only if no other argument shares it.
Parameter parameterOf(const Overload& overload, std::size_t index, std::size_t argumentCount) {
  const std::vector<Type>& parameters = overload.signature.parameters;
  if (!overload.candidate.method->isVariableArity || index + 1 < parameters.size())
    return {parameters[index]};
  if (argumentCount == parameters.size()) return {parameters.back(), true};
  return {overload.parameterAt(index, InvocationPhase::VariableArity)};
}

std::string describeArguments(const std::vector<Pending>& arguments) {
  std::vector<std::string> names;
  for (const Pending& argument : arguments) {
    if (argument.form != PendingForm::Standalone) return "these arguments";
    names.push_back(typeName(argument.value.type));
  }
  return concat({"`(", join(names, ", "), ")`"});
}

}  // namespace

Pending Attributor::prepareArguments(const Node& node, syntax::List<> arguments, const Scope& scope) {
  Pending pending;
  pending.node = &node;
  pending.scope = &scope;
  pending.operands.reserve(arguments.size());
  for (const Node* argument : arguments) {
    Pending& prepared = pending.operands.emplace_back(prepare(*argument, scope));
    if (prepared.form != PendingForm::Call || hasPolyExpressions(edition_)) continue;
    complete(prepared, std::nullopt);
    prepared.form = PendingForm::Standalone;
  }
  return pending;
}

std::vector<Type> Attributor::typeArguments(syntax::List<> nodes, const Scope& scope) {
  std::vector<Type> types;
  for (const Node* node : nodes) {
    const Type type = resolveType(*node, scope);
    types.push_back(type.isReference() ? type : Type());
  }
  return types;
}

Pending Attributor::prepareCall(const syntax::Call& node, const Scope& scope) {
  const Type receiver = node.target == nullptr ? Type() : qualifier(*node.target, scope).typed.type;
  Pending pending = prepareArguments(node, node.arguments, scope);
  const Candidates candidates =
      node.target == nullptr ? findMethods(node.name, scope) : members_.methods(receiver, node.name, scope);
  bind(pending, candidates, typeArguments(node.typeArguments, scope));
  if (pending.call != nullptr) {
    const Candidate& chosen = pending.call->candidate;
    const Type& declared = chosen.method->returnType;
    if (declared.is(TypeKind::Variable) && contains(chosen.typeParameters(), &declared.parameter())) {
      pending.operandForm = OperandForm::GenericCall;
    }
    adjustResult(*pending.call,
                 node.target == nullptr ? declaredType(*scope.enclosingClass->info) : receiver);
  }
  completeUnlessPoly(pending);
  return pending;
}

Pending Attributor::prepareNew(const syntax::New& node, const Scope& scope) {
  const auto* named = node.type == nullptr ? nullptr : node.type->as<syntax::NamedType>();
  Type type;
  if (node.outer != nullptr) {
    const Type outer = alone(*node.outer, scope).type;
    if (named != nullptr) type = recorder_.info(*named).type = lookup_.innerType(outer, *named, scope);
  } else if (node.type != nullptr) {
    type = resolveType(*node.type, scope);
  } else if (scope.enclosingClass->info->kind == ClassKind::Enum) {
    type = Type::ofClass(*scope.enclosingClass->info);
  }
  if (!type.isClass()) type = {};
  const bool isDiamond = named != nullptr && named->isDiamond;
  Pending pending = prepareArguments(node, node.arguments, scope);
  bind(pending, members_.constructors(type, isDiamond, node.body != nullptr, scope), {});
  if (pending.call == nullptr) {
    pending.value =
        isDiamond && type.isClass() ? type.withParts(std::vector<Type>(type.arguments().size())) : type;
  } else if (!isDiamond) {
    pending.call->signature.returnType = type;
  }
  completeUnlessPoly(pending);
  return pending;
}

Pending Attributor::prepareConstructorCall(const syntax::ConstructorCall& node, const Scope& scope) {
  if (node.outer != nullptr) alone(*node.outer, scope);
  const ClassSymbol& owner = *scope.enclosingClass;
  const bool isLoose = owner.declaration->form == syntax::ClassForm::Snippet;
  const Type type = node.isSuper || isLoose ? superclassOf(owner) : declaredType(*owner.info);
  Pending pending = prepareArguments(node, node.arguments, scope);
  bind(pending, members_.constructors(type, false, true, scope), {});
  if (pending.call != nullptr) pending.call->signature.returnType = Type::voidType();
  pending.value = Type::voidType();
  completeUnlessPoly(pending);
  return pending;
}

void Attributor::bind(Pending& pending, const Candidates& candidates,
                      std::span<const Type> explicitArguments) {
  Choice choice = choose(candidates, explicitArguments, pending.operands);
  pending.call = std::move(choice.call);
  pending.value = std::move(choice.result);
  const bool hasConditional = anyOf(pending.operands, isConditionalArgument);
  if (pending.call != nullptr) {
    for (const Candidate& rival : candidates.list) {
      if (!hasConditional || rival.method == pending.call->candidate.method) continue;
      if (rival.acceptsCount(pending.operands.size()))
        pending.call->rivals.push_back(instantiate(rival, explicitArguments));
    }
    return;
  }
  // A later JDK may have more overloads, and a syntax error may have swallowed one.
  const auto isOwn = [](const Candidate& candidate) {
    return candidate.method->origin != MethodOrigin::Library;
  };
  if (choice.failure == Choice::Failure::Unknown || !recorder_.file().tree().errors().empty()) return;
  if (!hasConditional && !allOf(candidates.list, isOwn)) return;
  const syntax::Conditional* about = nullptr;
  for (const Pending& argument : pending.operands) {
    if (about == nullptr) about = argument.inner().as<syntax::Conditional>();
  }
  const bool isAmbiguous = choice.failure == Choice::Failure::Ambiguous;
  recorder_.error(
      *pending.node,
      concat({isAmbiguous ? "more than one `" : "no `", calleeName(*candidates.list.front().method),
              "` takes ", describeArguments(pending.operands), isAmbiguous ? " equally well" : ""}),
      about);
}

void Attributor::completeUnlessPoly(Pending& pending) {
  const PendingCall* call = pending.call.get();
  if (call != nullptr && call->isPoly()) {
    pending.form = PendingForm::Call;
    pending.value = call->signature.returnType;
    return;
  }
  pending.value = completeCall(pending, std::nullopt);
  pending.operands.clear();
}

Typed Attributor::completeCall(Pending& pending, const MaybeTarget& target) {
  const Node& node = pending.inner();
  Type result = pending.value.type;
  if (pending.call == nullptr) {
    for (Pending& argument : pending.operands) assign(argument, {{}, ConversionContext::LooseInvocation});
  } else {
    solve(pending, target);
    completeArguments(pending);
    result = pending.call->signature.returnType;
    recorder_.info(node).invocation = keepInvocation(*pending.call);
  }
  const auto* creation = node.as<syntax::New>();
  if (creation == nullptr || creation->body == nullptr) return capture(result);
  const ClassSymbol& symbol =
      declarations_.declareLocal(*creation->body, declarations_.newScope(*pending.scope), result);
  classBody(symbol);
  return result.isUnknown() ? result : Type::ofClass(*symbol.info);
}

const Invocation* Attributor::keepInvocation(const PendingCall& call) {
  return recorder_.keep(Invocation{call.candidate.method, call.signature.parameters,
                                   call.signature.returnType, call.phase == InvocationPhase::VariableArity,
                                   call.takesReceiver});
}

void Attributor::completeArguments(Pending& pending) {
  const PendingCall& call = *pending.call;
  const bool wasInferred =
      std::exchange(isTargetInferred_, !call.variables.empty() || call.applicability.isUncertain());
  for (std::size_t i = 0; i < pending.operands.size(); ++i) {
    Pending& argument = pending.operands[i];
    const bool hasNoTarget = call.hasUnknownArity && i + 1 == pending.operands.size();
    const Target target{hasNoTarget ? Type() : call.parameterAt(i, call.phase),
                        ConversionContext::LooseInvocation};
    complete(argument, target);
    noteConversion(*argument.node, target.type, ContextKind::Assign);
    if (isConditionalArgument(argument) && !mentionsUnknown(target.type)) noteOverloads(pending, i);
  }
  isTargetInferred_ = wasInferred;
}

/// Reduces the call to a choice among overloads of one parameter, which is what a Question can hold.
void Attributor::noteOverloads(Pending& pending, std::size_t index) {
  const PendingCall& call = *pending.call;
  const std::size_t count = pending.operands.size();
  TypedConditional& typed = recorder_.conditional(pending.operands[index].inner().to<syntax::Conditional>());
  std::vector<Parameter> overloads{parameterOf(call, index, count)};
  const auto isStandalone = [&](const Pending& other) {
    return &other == &pending.operands[index] || other.form == PendingForm::Standalone;
  };
  for (const Overload& rival : call.rivals) {
    const auto applies = [&](InvocationPhase phase) {
      return tryOverload(rival, pending.operands, phase, index).has_value();
    };
    if (count > kMostComparedArguments || !allOf(pending.operands, isStandalone) ||
        !anyOf(kInvocationPhases, applies))
      continue;
    Parameter parameter = parameterOf(rival, index, count);
    if (!rival.variables.empty())
      parameter.type =
          erasure(parameterOf({rival.candidate, rival.candidate.signature(), {}}, index, count).type);
    if (!mentionsUnknown(parameter.type)) addIfAbsent(overloads, parameter);
  }
  std::vector<TypedExpression> arguments{{typed.derivation.type}};
  if (typed.derivation.isPoly()) arguments = {typed.operands.second, typed.operands.third};
  // The other arguments may have settled the choice in a way that one parameter cannot show.
  if (resolveOverload(overloads, arguments, edition_).chosen() != std::size_t{0}) overloads.resize(1);
  typed.context = {isPrint(*call.candidate.method) ? ContextKind::Print : ContextKind::Call,
                   {},
                   std::move(overloads),
                   calleeName(*call.candidate.method)};
}

void adjustResult(PendingCall& call, const Type& receiver) {
  const MethodSymbol& method = *call.candidate.method;
  if (method.owner->info != &objectType().classInfo()) return;
  if (method.name == "getClass") {
    call.signature.returnType =
        libraryType("java.lang.Class", {Type::wildcard(WildcardKind::Extends, erasure(receiver))});
  } else if (method.name == "clone" && skipTypeVariables(receiver).isArray()) {
    call.signature.returnType = skipTypeVariables(receiver);
  }
}

}  // namespace jternary::semantics
