// Method invocation, lambdas and method references (JLS 15.12.4, 15.13.3, 15.27.4).
#include <iterator>

#include "core/base/text.h"
#include "core/run/jvm_messages.h"
#include "core/run/machine.h"

namespace jternary::run {
namespace {

/// A closure holds the `this` of its code, a method reference's receiver, then its captures.
constexpr std::size_t kClosureSelfSlot = 0;
constexpr std::size_t kBoundReceiverSlot = 1;
constexpr std::size_t kFirstCaptureSlot = 2;

/// A snippet's methods need no instance, whatever they are declared with.
bool needsReceiver(const MethodSymbol& method) {
  const syntax::Class* owner = method.owner->declaration;
  return !method.isStatic() && (owner == nullptr || owner->form != syntax::ClassForm::Snippet);
}

bool mayBeNullInNative(const Type& parameter) { return parameter.is(TypeKind::Variable); }

std::string displayName(const MethodSymbol& method) {
  const std::string signature = erasedSignature(method);
  const std::string& owner = method.owner->info->name;
  return method.isConstructor() ? concat({"new ", owner, signature.substr(method.name.size())})
                                : concat({owner, ".", signature});
}

}  // namespace

bool Machine::enterFrame(Task& task, RuntimeClass& owner, Datum self) {
  if (frames_.size() > limits_.callDepth) {
    stopAtLimit("nests more than", limits_.callDepth, "calls");
    return false;
  }
  task.hasFrame = true;
  frames_.push_back({&owner, std::move(self), locals_.size()});
  code_ = owner.code;
  return hasRoomFor(0);
}

void Machine::bindParameters(const Task& task, syntax::List<syntax::Variable> parameters) {
  for (std::size_t i = 0; i < parameters.size() && task.base + 1 + i < stack_.size(); ++i) {
    locals_.push_back({parameters[i], operand(task, 1 + i)});
  }
}

void Machine::invoke(const Callee* callee, const MethodSymbol& method, std::size_t argumentCount) {
  if (callee == nullptr) {
    refuse(displayName(method));
    return;
  }
  const std::size_t base = stack_.size() - argumentCount - 1;
  if (callee->method == nullptr) {
    begin(Action::Closure, callee->owner->function, argumentCount + 1).runtimeClass = callee->owner;
    return;
  }
  if (callee->method->isVariableArity && !method.isVariableArity && callee->owner->isLibrary &&
      method.isStatic()) {
    collectArguments(*callee->parameterClasses.back(), base + 1);
    argumentCount = 1;
  }
  if (callee->method->parameters.size() != argumentCount) {
    refuse(displayName(method));
    return;
  }
  for (std::size_t i = 0; i < argumentCount && (callee->method != &method || callee->native != nullptr);
       ++i) {
    Datum& argument = stack_[base + 1 + i];
    const Type& parameter = callee->method->parameters[i];
    // A model's parameter of type `Any` takes a primitive too.
    if (!convert(argument, parameter)) return;
    if (callee->parameterClasses[i] != nullptr && !checkCast(argument, *callee->parameterClasses[i])) return;
    if (callee->native != nullptr && argument.isNull() && !mayBeNullInNative(parameter)) {
      raiseWithUnknownMessage("NullPointerException");
      return;
    }
  }
  if (callee->native == nullptr) {
    const Action action = method.isConstructor() ? Action::Constructor : Action::Method;
    begin(action, callee->method->declaration, argumentCount + 1).callee = callee;
    return;
  }
  stack_[base] = callee->native(*this, std::span(stack_).subspan(base));
  stack_.resize(base + 1);
  if (!isInterrupted()) convert(stack_[base], callee->method->returnType);
}

void Machine::invokeOnTop(const MethodSymbol& method) {
  const Object* receiver = stack_.back().object();
  if (receiver == nullptr) {
    raiseNullPointer(cannotInvoke(method, {}), nullptr);
  } else {
    invoke(classes_.dispatch(*receiver->runtimeClass, method, *code_), method, 0);
  }
}

void Machine::collectArguments(RuntimeClass& arrayClass, std::size_t first) {
  std::vector<Datum> elements(std::next(stack_.begin(), static_cast<std::ptrdiff_t>(first)), stack_.end());
  stack_.resize(first);
  push(heap_.allocate(arrayClass, std::move(elements)));
}

/// JLS 15.12.4.2: the trailing arguments of a variable-arity call become one array.
bool Machine::packArguments(const semantics::Invocation& invocation, std::size_t base) {
  if (!invocation.isVariableArityCall) return true;
  RuntimeClass* arrayClass = classes_.classOf(invocation.parameters.back(), *code_);
  if (arrayClass == nullptr) arrayClass = classes_.classOf(invocation.method->parameters.back(), *code_);
  const std::size_t first = base + invocation.parameters.size();
  if (arrayClass == nullptr || first > stack_.size()) {
    refuse(displayName(*invocation.method));
    return false;
  }
  collectArguments(*arrayClass, first);
  return true;
}

void Machine::invokeResolved(const Node& call, const Node* target, std::size_t base) {
  const semantics::Invocation& invocation = *info(call).invocation;
  const MethodSymbol& method = *invocation.method;
  if (!packArguments(invocation, base)) return;
  const std::size_t argumentCount = stack_.size() - base - 1;
  NodeCache& cache = cacheOf(call);
  if (!needsReceiver(method)) {
    if (cache.lastCallee == nullptr) cache.lastCallee = classes_.bind(method, *code_);
    invoke(cache.lastCallee, method, argumentCount);
    return;
  }
  if (target == nullptr)
    stack_[base] = implicitReceiver(classes_.classOf(*method.owner->info, *code_), method.modifiers);
  const Object* receiver = stack_[base].object();
  if (receiver == nullptr) {
    if (!call.is<syntax::Call>()) {
      raise("NullPointerException", std::nullopt);
    } else if (target == nullptr || info(*target).isTypeName) {
      reject(concat({"non-static method `", method.name, "` cannot be referenced from a static context"}));
    } else {
      raiseNullPointer(cannotInvoke(method, info(*target).type), target);
    }
    return;
  }
  if (cache.lastReceiverClass != receiver->runtimeClass) {
    cache.lastReceiverClass = receiver->runtimeClass;
    RuntimeClass* start =
        target != nullptr && target->is<syntax::Super>() ? classOf(*target) : receiver->runtimeClass;
    if (start == nullptr) return;
    cache.lastCallee = method.modifiers.has(semantics::Modifier::Private)
                           ? classes_.bind(method, *code_)
                           : classes_.dispatch(*start, method, *code_);
  }
  if (cache.lastCallee == nullptr && receiver->runtimeClass->isLibrary) {
    refuse(concat({simpleName(*receiver->runtimeClass), ".", erasedSignature(method)}));
  }
  invoke(cache.lastCallee, method, argumentCount);
}

void Machine::stepCall(Task& task, const syntax::Call& call) {
  if (info(call).invocation == nullptr) {
    refuse(call);
    return;
  }
  const bool hasReceiver = call.target != nullptr && !info(*call.target).isTypeName;
  if (!evaluateAt(task, 0, hasReceiver ? call.target : nullptr) || !evaluateAll(task, call.arguments)) return;
  if (task.step++ == 1) {
    invokeResolved(call, call.target, task.base);
  } else {
    finish(pop());
  }
}

void Machine::stepMethod(Task& task) {
  const MethodSymbol& method = *task.callee->method;
  if (task.hasFrame) {
    if (!method.returnType.is(TypeKind::Void))
      reject(concat({"`", method.name, "` lacks a return statement"}));
    endWith({});
    return;
  }
  if (method.isStatic() && !initialize(*task.callee->owner)) return;
  if (method.declaration == nullptr) {
    runImplicitMethod(task);
  } else if (enterFrame(task, *task.callee->owner, method.isStatic() ? Datum() : operand(task, 0))) {
    bindParameters(task, method.declaration->parameters);
    execute(*method.declaration->body);
  }
}

/// A record's accessor (JLS 8.10.3), or an enum's `values` or `valueOf` (JLS 8.9.3).
void Machine::runImplicitMethod(Task& task) {
  const MethodSymbol& method = *task.callee->method;
  RuntimeClass& owner = *task.callee->owner;
  if (!method.isStatic()) {
    const VariableSymbol* field = owner.symbol->fieldNamed(method.name);
    const Object& record = *operand(task, 0).object();
    if (field == nullptr || !record.runtimeClass->extends(owner)) {
      refuse(displayName(method));
    } else {
      endWith(record.slots[owner.positionOf(*field)]);
    }
    return;
  }
  const Object* wanted = method.parameters.empty() ? nullptr : operand(task, 1).object();
  std::vector<Datum> constants;
  spendOn(owner.symbol->fields.size() * 4);
  for (const VariableSymbol& field : owner.symbol->fields) {
    if (field.kind == semantics::VariableKind::EnumConstant &&
        (wanted == nullptr || toUtf8(wanted->text) == field.name)) {
      constants.push_back(owner.statics[owner.positionOf(field)]);
    }
  }
  if (method.parameters.empty()) {
    endWith(heap_.allocate(classes_.arrayOf(owner), std::move(constants)));
  } else if (wanted == nullptr) {
    raise("NullPointerException", "Name is null");
  } else if (constants.empty()) {
    raise("IllegalArgumentException",
          concat({"No enum constant ", owner.type.classInfo().qualifiedName(), ".", toUtf8(wanted->text)}));
  } else {
    endWith(constants.front());
  }
}

void Machine::stepFunction(Task& task, const Node* boundReceiver) {
  const Node& function = *task.node;
  const bool isBound =
      boundReceiver != nullptr && boundReceiver->isExpression() && !info(*boundReceiver).isTypeName;
  if (!evaluateAt(task, 0, isBound ? boundReceiver : nullptr)) return;
  if (isBound && stack_.back().isNull()) {
    raise("NullPointerException", std::nullopt);
    return;
  }
  RuntimeClass*& closureClass = cacheOf(function).runtimeClass;
  if (closureClass == nullptr) {
    const semantics::FunctionType* implemented = info(function).function;
    if (implemented == nullptr) {
      refuse(function);
      return;
    }
    const Type& type = info(function).type;
    const ClassInfo& interface = type.isClass() ? type.classInfo() : *implemented->method->owner->info;
    closureClass =
        &classes_.newClosureClass(function, classes_.classOf(interface, *code_), *frames_.back().owner);
    if (!code_->isLibrary) closureClass->parameterClasses = classes_.castsTo(implemented->parameters, *code_);
  }
  std::vector<Datum> slots(kFirstCaptureSlot + closureClass->captures.size());
  slots[kClosureSelfSlot] = frames_.back().self;
  slots[kBoundReceiverSlot] = pop();
  const Datum closure = heap_.allocate(*closureClass, std::move(slots));
  capture(*closureClass, *closure.object(), kFirstCaptureSlot);
  finish(closure);
}

void Machine::stepClosure(Task& task) {
  const auto* lambda = task.node->as<syntax::Lambda>();
  if (task.hasFrame) {
    Datum result = lambda != nullptr && !lambda->body->isExpression() ? Datum() : pop();
    if (convert(result, info(*task.node).function->returnType)) endWith(std::move(result));
    return;
  }
  const Object& closure = *operand(task, 0).object();
  if (!enterFrame(task, *task.runtimeClass->creator, closure.slots[kClosureSelfSlot])) return;
  for (std::size_t i = 0; i < task.runtimeClass->captures.size(); ++i) {
    locals_.push_back({task.runtimeClass->captures[i], closure.slots[kFirstCaptureSlot + i]});
  }
  for (std::size_t i = 0; i < task.runtimeClass->parameterClasses.size() && task.base + 1 + i < stack_.size();
       ++i) {
    const RuntimeClass* expected = task.runtimeClass->parameterClasses[i];
    if (expected != nullptr && !checkCast(operand(task, 1 + i), *expected)) return;
  }
  if (lambda == nullptr) {
    callReferencedMethod(task, task.node->to<syntax::MethodReference>());
    return;
  }
  bindParameters(task, lambda->parameters);
  if (lambda->body->isExpression()) {
    evaluate(*lambda->body);
  } else {
    execute(*lambda->body);
  }
}

void Machine::callReferencedMethod(const Task& task, const syntax::MethodReference& reference) {
  const std::size_t base = stack_.size();
  if (reference.name == "new" && info(*reference.target).type.isArray()) {
    RuntimeClass* arrayClass = classOf(*reference.target);
    if (arrayClass != nullptr && convert(stack_.back(), Primitive::Int))
      push(newArray(*arrayClass, stack_.back().asInt()));
    return;
  }
  const semantics::Invocation* invocation = info(reference).invocation;
  if (invocation == nullptr || (invocation->takesReceiver && base - task.base < 2)) {
    refuse(reference);
    return;
  }
  std::size_t next = task.base + 1;
  push(invocation->takesReceiver ? stack_[next++] : operand(task, 0).object()->slots[kBoundReceiverSlot]);
  if (stack_.back().isPrimitive()) stack_.back() = box(stack_.back().primitive());
  const std::vector<Type>& parameters = invocation->parameters;
  for (std::size_t i = 0; next < base && !parameters.empty(); ++i) {
    const bool isCollected = invocation->isVariableArityCall && i + 1 >= parameters.size();
    push(stack_[next++]);
    if (!convert(stack_.back(), isCollected ? parameters.back().component()
                                            : parameters[std::min(i, parameters.size() - 1)]))
      return;
  }
  if (!invocation->method->isConstructor()) {
    invokeResolved(reference, reference.target, base);
  } else if (packArguments(*invocation, base)) {
    begin(Action::Instantiate, &reference, stack_.size() - base).runtimeClass =
        &classes_.classOf(*invocation->method->owner->info, *code_);
  }
}

}  // namespace jternary::run
