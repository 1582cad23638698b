#include "core/findings/library_methods.h"
#include "core/findings/nullness/flow.h"

namespace jternary::findings {
namespace {

bool isContainerMethod(const semantics::MethodSymbol& method) {
  return isDeclaredIn(method, {"java.lang.Iterable", "java.util.Iterator", "java.util.Map",
                               "java.util.Map.Entry", "java.util.stream.BaseStream", "java.util.Optional"});
}

/// Its container, or the one that it makes, cannot hold a null.
bool refusesNullElements(const semantics::MethodSymbol& method) {
  if (method.isStatic() && isAmong(method.name, {"of", "copyOf", "ofEntries"})) {
    return isDeclaredIn(method, {"java.util.Collection", "java.util.Map", "java.util.Optional"});
  }
  return method.name == "boxed" ||
         isDeclaredIn(method, {"java.util.Optional", "java.util.ArrayDeque", "java.util.PriorityQueue",
                               "java.util.Hashtable", "java.util.concurrent.ConcurrentMap",
                               "java.util.concurrent.BlockingQueue"});
}

/// The usual names, in the JDK and elsewhere, of methods that throw for a null argument.
bool rejectsNullArgument(std::string_view name) {
  return isAmong(name, {"requireNonNull", "checkNotNull", "verifyNotNull", "assertNotNull", "notNull"});
}

bool rejectsFalseArgument(std::string_view name) {
  return isAmong(name, {"checkArgument", "checkState", "assertTrue", "isTrue"});
}

}  // namespace

Shape NullFlow::evaluateCall(const syntax::Call& call) {
  const semantics::MethodSymbol* method = methodCalledBy(call, file_);
  Shape receiver = call.target != nullptr ? dereference(*call.target) : kUnseen;
  if (rejectsFalseArgument(call.name) && !call.arguments.empty()) {
    Branches branches = test(*call.arguments.front());
    facts_ = branches.merged();
    evaluateArguments(call, call.arguments.subspan(1), kUnseen);
    facts_ = std::move(branches.whenTrue);
    return kUnseen;
  }
  const bool isLibrary = method != nullptr && isLibraryMethod(*method);
  const bool isContainer = isLibrary && isContainerMethod(*method);
  if (isLibrary && refusesNullElements(*method)) receiver.contents = Nullness::NonNull;
  Shape element =
      isContainer && call.name != "compute" ? Shape{receiver.contents, receiver.contents} : kUnseen;
  if (isContainer && isAmong(call.name, {"merge", "computeIfPresent"})) element.self = Nullness::NonNull;
  const Nullness arguments = evaluateArguments(call, call.arguments, element);

  if (rejectsNullArgument(call.name)) {
    for (const syntax::Node* argument : call.arguments) learnAbout(facts_, *argument, Nullness::NonNull);
    return {Nullness::NonNull, arguments};
  }
  if (!isLibrary) {
    const bool isAccessor = method != nullptr && method->property != nullptr;
    if (!isAccessor || !call.arguments.empty()) facts_.forgetSharedNulls();
    if (isAccessor && call.arguments.size() == 1 && !call.name.starts_with("with"))
      write(paths_.ofField(call.target, *method->property), shapes_[call.arguments.front()->id].self);
    if (method != nullptr && (method->isAnnotatedNonNull || !method->owner->info->isFromClassFile))
      return resultShape(*method);
    const bool takesDefault = !call.arguments.empty() && isAmong(call.name, {"getOrDefault", "orElse"});
    return takesDefault ? Shape{shapes_[call.arguments.back()->id].self | Nullness::NonNull, Nullness::Unseen}
                        : kUnseen;
  }
  Shape result{libraryResult(call, *method, receiver), Nullness::Unseen};
  if (refusesNullElements(*method)) {
    result.contents = Nullness::NonNull;
  } else if (method->isStatic()) {
    result.contents = arguments;
  } else if (isContainer) {
    const bool replacesElements = call.name.starts_with("map") || call.name == "flatMap";
    result.contents = replacesElements ? arguments : receiver.contents;
  }
  applyChange(call, *method, arguments);
  return result;
}

Shape NullFlow::evaluateNew(const syntax::New& node) {
  if (node.outer != nullptr) evaluate(*node.outer);
  const Nullness arguments = evaluateArguments(node, node.arguments, kUnseen);
  if (node.body != nullptr) readClass(*node.body);
  const semantics::MethodSymbol* constructor = methodCalledBy(node, file_);
  const bool isLibrary = constructor != nullptr && isLibraryMethod(*constructor) && node.body == nullptr;
  return {Nullness::NonNull, isLibrary ? arguments : Nullness::Unseen};
}

Nullness NullFlow::evaluateArguments(const syntax::Node& call, syntax::List<> arguments,
                                     Shape lambdaArgument) {
  const semantics::MethodSymbol* method = methodCalledBy(call, file_);
  const syntax::Method* callee = method != nullptr ? method->declaration : nullptr;
  Nullness contents = Nullness::Nothing;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const syntax::Node& argument = *arguments[index];
    const auto* lambda = argument.as<syntax::Lambda>();
    const Shape shape = lambda != nullptr ? evaluateLambda(*lambda, lambdaArgument) : evaluate(argument);
    shapes_[argument.id].contents |= shape.contents;
    contents |= shape.contents;
    const Type& type = file_.typeOf(argument);
    if (type.isPrimitive() || mayHoldWrapper(type)) contents |= shape.self;
    if (callee == nullptr || callee->parameters.empty()) continue;
    const syntax::Variable* parameter = callee->parameters[std::min(index, callee->parameters.size() - 1)];
    collect(parameter, parameter->isVariableArity ? Shape{Nullness::NonNull, contents} : shape);
  }
  return contents;
}

void NullFlow::applyChange(const syntax::Call& call, const semantics::MethodSymbol& method,
                           Nullness arguments) {
  if (method.isStatic()) {
    if (isAmong(call.name, {"fill", "addAll"}) && !call.arguments.empty())
      store(call.arguments.front(), arguments);
    return;
  }
  const std::string_view name = call.name;
  const auto startsWithAny = [&](Names verbs) {
    return std::any_of(verbs.begin(), verbs.end(),
                       [&](std::string_view verb) { return name.starts_with(verb); });
  };
  if (startsWithAny({"remove", "clear", "poll", "pop", "retain", "next"})) {
    const std::string_view container = paths_.ofReceiver(call.target);
    facts_.forget(paths_.joined({container, "."}));
    write(paths_.checkedElement(call.target), Nullness::Nothing);
  }
  if (call.arguments.empty() || !isContainerMethod(method)) return;
  if (!startsWithAny({"add", "put", "set", "offer", "push", "replace", "merge", "compute"})) return;

  const syntax::Node& last = *call.arguments.back();
  const Shape value = shapes_[last.id];
  const bool isComputed = name == "merge" || name.starts_with("compute");
  const bool isElement = file_.typeOf(last).isPrimitive() || mayHoldWrapper(file_.typeOf(last));
  // A function that gives null removes the entry.
  store(call.target,
        isComputed ? Nullness::NonNull : value.contents | (isElement ? value.self : Nullness::Nothing));
  facts_.forgetSharedNulls();
  if (call.arguments.size() < 2) return facts_.learn(paths_.checkedElement(call.target), Nullness::NonNull);
  if (!isAmong(name, {"put", "putIfAbsent", "set", "merge", "compute", "computeIfAbsent"})) return;
  write(paths_.lookup(call.target, paths_.of(*call.arguments.front())),
        isComputed ? value.contents : value.self);
}

Nullness NullFlow::libraryResult(const syntax::Call& call, const semantics::MethodSymbol& method,
                                 Shape receiver) {
  const std::string_view name = call.name;
  const Shape last = call.arguments.empty() ? kUnseen : shapes_[call.arguments.back()->id];
  if (isAmong(name, {"valueOf", "decode", "requireNonNullElse", "requireNonNullElseGet", "orElseThrow",
                     "firstKey", "lastKey", "max", "min", "merge", "reduce"})) {
    return Nullness::NonNull;
  }
  if (isAmong(name, {"getInteger", "getLong"}))
    return call.arguments.size() == 2 ? last.self : Nullness::Unseen;
  if (name == "cast") return last.self;
  if (!isContainerMethod(method)) return Nullness::Unseen;
  if (isAmong(name, {"orElse", "getOrDefault"})) return last.self | trusted(receiver.contents);
  if (isAmong(name, {"orElseGet", "computeIfAbsent", "compute"})) return last.contents;
  if (name == "collect") return Nullness::NonNull;
  if (isDeclaredIn(method, {"java.util.Map"})) return Nullness::Unseen;
  // These give null where the others throw.
  const bool isNullIfEmpty =
      (name.starts_with("poll") || name.starts_with("peek")) && !isDeclaredIn(method, {"java.util.Stack"});
  if (isAmong(name, {"floor", "ceiling", "higher", "lower"})) return Nullness::Unseen;
  return elementOf(call.target, receiver, isNullIfEmpty ? Nullness::Unseen : Nullness::Nothing);
}

}  // namespace jternary::findings
