#include "core/run/machine.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/run/undeclared.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary::run {
namespace {

constexpr int kExitThrew = 1;
constexpr int kExitCompileError = 2;
constexpr int kExitCannotRun = 3;

/// One step pushes fewer tasks than this, so it can keep a reference to its own.
constexpr std::size_t kSpareTasks = 8;
constexpr std::size_t kUnitsPerStep = 32;
constexpr std::size_t kLongestQuotedName = 60;

std::string withThousandsSeparators(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
  return text;
}

/// The part of an expression that keeps it from having a type.
const Node& innermostUnknown(const Node& expression, const semantics::TypedFile& file) {
  const Node* innermost = &expression;
  for (const Node* outer = nullptr; outer != innermost;) {
    outer = innermost;
    syntax::forEachChild(*outer, [&](const Node& child) {
      const bool isValue =
          child.isExpression() && !child.is<syntax::Lambda>() && !child.is<syntax::MethodReference>();
      const bool isQualifier = outer->is<syntax::Select>() && !child.is<syntax::Call>();
      if (innermost == outer && isValue && !isQualifier && file.typeOf(child).isUnknown()) innermost = &child;
    });
  }
  return *innermost;
}

std::string nameOfUnknown(const Node& node, const semantics::TypedFile& file) {
  if (const auto* call = node.as<syntax::Call>()) {
    std::vector<std::string> types;
    types.reserve(call->arguments.size());
    for (const Node* argument : call->arguments) {
      types.push_back(file.typeOf(*argument).isUnknown() ? "..." : typeName(file.typeOf(*argument)));
    }
    const std::string owner = call->target == nullptr ? "" : typeName(file.typeOf(*call->target)) + ".";
    return concat({owner, call->name, "(", join(types, ","), ")"});
  }
  const std::string_view text = file.tree().textOf(node);
  const bool isShort =
      text.size() <= kLongestQuotedName && text.find_first_of("\r\n") == std::string_view::npos;
  return isShort ? std::string(text) : quoteInput(text);
}

}  // namespace

Machine::Machine(const semantics::TypedFile& file, const Limits& limits)
    : classes_(file),
      limits_(limits),
      code_(&classes_.userCode()),
      stringClass_(&classes_.libraryClass("java.lang.String")),
      toString_(&classes_.libraryMethod("java.lang.Object", "toString")),
      hasNext_(&classes_.libraryMethod("java.util.Iterator", "hasNext")),
      next_(&classes_.libraryMethod("java.util.Iterator", "next")) {
  result_.branches.resize(file.conditionals().size());
  std::uint32_t position = 0;
  for (const semantics::TypedConditional& conditional : file.conditionals()) {
    cacheOf(*conditional.node).position = position++;
    cacheOf(*conditional.node->second).isTracedOperand = true;
    cacheOf(*conditional.node->third).isTracedOperand = true;
    for (const Node* node = conditional.node; node != nullptr && !cacheOf(*node).holdsConditional;
         node = node->parent) {
      cacheOf(*node).holdsConditional = true;
    }
  }
}

RunResult Machine::run(const ClassSymbol& mainClass, const MethodSymbol* main) {
  Task& first = begin(Action::Main, nullptr);
  first.runtimeClass = &classes_.classOf(*mainClass.info, *code_);
  first.callee = main == nullptr ? nullptr : classes_.bind(*main, *code_);
  enterFrame(first, *first.runtimeClass, {});
  while (!hasStopped_) {
    if (tasks_.capacity() - tasks_.size() < kSpareTasks) tasks_.reserve(2 * tasks_.size() + kSpareTasks);
    if (++steps_ > limits_.steps) {
      stopAtLimit("takes more than", limits_.steps, "steps");
    } else if (abrupt_) {
      unwind();
    } else {
      step(tasks_.back());
    }
    heap_.sweep();
    if (heap_.bytes() > limits_.memoryBytes) hasRoomFor(0);
  }
  result_.output += toUtf8(unwritten_[0]);
  result_.errorOutput += toUtf8(unwritten_[1]);
  if (result_.range) result_.position = classes_.userCode().file->lines().positionOf(result_.range->begin);
  return std::move(result_);
}

void Machine::step(Task& task) {
  switch (task.action) {
    case Action::Syntax: stepSyntax(task); break;
    case Action::Main: stepMain(task); break;
    case Action::Method: stepMethod(task); break;
    case Action::Constructor: stepConstructor(task); break;
    case Action::Closure: stepClosure(task); break;
    case Action::Instantiate: stepInstantiate(task); break;
    case Action::InitializeClass: stepInitializeClass(task); break;
    case Action::InitializeFields: stepInitializeFields(task); break;
    case Action::Concatenate: stepConcatenate(task); break;
    case Action::Match: stepMatch(task); break;
    case Action::WrapInMatchException: stepWrapInMatchException(task); break;
    case Action::Resource: stepResource(task); break;
  }
}

void Machine::stepSyntax(Task& task) {
  using namespace syntax;
  const Node& node = *task.node;
  switch (node.kind) {
    case Kind::Literal:
      if (node.to<Literal>().isNull) {
        finish({});
      } else {
        refuse(node);
      }
      break;
    case Kind::Name:
    case Kind::Select:
    case Kind::ArrayAccess: stepRead(task, node); break;
    case Kind::This: stepThis(node, node.to<This>().qualifier); break;
    case Kind::Super: stepThis(node, node.to<Super>().qualifier); break;
    case Kind::Parenthesized:
      if (evaluateAt(task, 0, node.to<Parenthesized>().inner)) finish(pop());
      break;
    case Kind::Unary: stepUnary(task, node.to<Unary>()); break;
    case Kind::Increment: stepIncrement(task, node.to<Increment>()); break;
    case Kind::Binary: stepBinary(task, node.to<Binary>()); break;
    case Kind::Assignment: stepAssignment(task, node.to<Assignment>()); break;
    case Kind::Conditional: stepConditional(task, node.to<Conditional>()); break;
    case Kind::Cast: stepCast(task, node.to<Cast>()); break;
    case Kind::InstanceOf: stepInstanceOf(task, node.to<InstanceOf>()); break;
    case Kind::Call: stepCall(task, node.to<Call>()); break;
    case Kind::ConstructorCall: stepConstructorCall(task, node.to<ConstructorCall>()); break;
    case Kind::New: stepNew(task, node.to<New>()); break;
    case Kind::NewArray: stepNewArray(task, node.to<NewArray>()); break;
    case Kind::ArrayInitializer: stepArrayInitializer(task, node.to<ArrayInitializer>()); break;
    case Kind::Lambda: stepFunction(task, nullptr); break;
    case Kind::MethodReference: stepFunction(task, node.to<MethodReference>().target); break;
    case Kind::ClassLiteral:
      if (RuntimeClass* named = classOf(*node.to<ClassLiteral>().type)) finish(mirrorOf(*this, *named));
      break;
    case Kind::SwitchExpression:
      stepSwitch(task, *node.to<SwitchExpression>().selector, node.to<SwitchExpression>().cases);
      break;
    case Kind::SwitchStatement:
      stepSwitch(task, *node.to<SwitchStatement>().selector, node.to<SwitchStatement>().cases);
      break;
    case Kind::Block: stepBlock(task, node.to<Block>().statements); break;
    case Kind::Labeled: stepBlock(task, {&node.to<Labeled>().body, 1}); break;
    case Kind::Variable: stepVariable(task, node.to<syntax::Variable>()); break;
    case Kind::ExpressionStatement: stepExpressionStatement(task, node.to<ExpressionStatement>()); break;
    case Kind::If: stepIf(task, node.to<If>()); break;
    case Kind::Loop: stepLoop(task, node.to<Loop>()); break;
    case Kind::ForEach: stepForEach(task, node.to<ForEach>()); break;
    case Kind::Jump: stepJump(task, node.to<Jump>()); break;
    case Kind::Try: stepTry(task, node.to<Try>()); break;
    case Kind::Synchronized:
      if (!evaluateAt(task, 0, node.to<Synchronized>().lock)) break;
      if (pop().isNull()) {
        raiseNullPointer("Cannot enter synchronized block", node.to<Synchronized>().lock);
      } else {
        end();
        execute(*node.to<Synchronized>().body);
      }
      break;
    // Assertions are disabled, as the JVM has them by default.
    case Kind::Assert:
    case Kind::Class: end(); break;
    default: refuse(node);
  }
}

void Machine::stepMain(Task& task) {
  if (task.suspended) {
    if (task.index++ == 0) {
      result_.exception = binaryName(*operand(task, 0).object()->runtimeClass);
      const bool isMessageUnknown = operand(task, 0).object()->slots[kIsMessageUnknownSlot].asBoolean();
      push(newString(u"Exception in thread \"main\" "));
      push(isMessageUnknown ? newString(toUtf16(result_.exception)) : operand(task, 0));
      concatenate();
      return;
    }
    stop(Status::Threw, toUtf8(stack_.back().object()->text));
    if (task.suspendedOrigin != nullptr) result_.range = task.suspendedOrigin->range;
    return;
  }
  if (!initialize(*task.runtimeClass)) return;
  if (task.callee == nullptr || task.step > 1) {
    stop(Status::Finished, {});
    return;
  }
  const MethodSymbol& main = *task.callee->method;
  if (task.step++ == 0) {
    if (!main.isStatic()) instantiateMainClass(*task.runtimeClass);
    return;
  }
  push(main.isStatic() ? Datum() : operand(task, 0));
  if (!main.parameters.empty()) push(newArray(classes_.arrayOf(*stringClass_), 0));
  invoke(task.callee, main, main.parameters.size());
}

Task& Machine::begin(Action action, const Node* node, std::size_t operandCount) {
  tasks_.push_back(
      {.action = action, .base = static_cast<std::uint32_t>(stack_.size() - operandCount), .node = node});
  return tasks_.back();
}

void Machine::end() {
  const Task& task = tasks_.back();
  while (stack_.size() > task.base) stack_.pop_back();
  if (task.hasFrame) {
    while (locals_.size() > frames_.back().firstLocal) locals_.pop_back();
    frames_.pop_back();
    code_ = frames_.back().owner->code;
  }
  tasks_.pop_back();
}

void Machine::endWith(Datum value) {
  end();
  push(std::move(value));
}

void Machine::push(Datum value) { stack_.push_back(std::move(value)); }

Datum Machine::pop() {
  Datum top = std::move(stack_.back());
  stack_.pop_back();
  return top;
}

RuntimeClass* Machine::classOf(const Node& node) {
  RuntimeClass*& found = cacheOf(node).runtimeClass;
  if (found == nullptr) found = classes_.classOf(info(node).type, *code_);
  if (found == nullptr) refuse(node);
  return found;
}

const Node* Machine::placeInUserCode() const {
  std::size_t frame = frames_.size() - 1;
  for (std::size_t count = tasks_.size(); count > 0; --count) {
    const Task& task = tasks_[count - 1];
    if (task.action == Action::Syntax && !frames_[frame].owner->code->isLibrary) return task.node;
    if (task.hasFrame && frame > 0) --frame;
  }
  return nullptr;
}

void Machine::stop(Status status, std::string message) {
  if (hasStopped_) return;
  hasStopped_ = true;
  result_.status = status;
  result_.message = std::move(message);
  if (status == Status::Finished) return;
  result_.exitCode = kExitCannotRun;
  if (status == Status::Threw) result_.exitCode = kExitThrew;
  if (status == Status::CompileError) result_.exitCode = kExitCompileError;
  if (const Node* place = placeInUserCode()) result_.range = place->range;
}

void Machine::stopAtLimit(std::string_view what, std::uint64_t limit, std::string_view unit) {
  stop(Status::Limit,
       concat({"cannot run: the program ", what, " ", withThousandsSeparators(limit), " ", unit}));
}

void Machine::reject(std::string message) { stop(Status::CompileError, std::move(message)); }

void Machine::refuse(std::string_view name) {
  stop(Status::NotModelled, concat({"cannot run: ", name, " is not modelled"}));
}

void Machine::refuse(const Node& node) {
  const Node& culprit = innermostUnknown(node, *code_->file);
  const std::string_view name = undeclaredName(culprit, *code_->file);
  if (name == syntax::kLeftOut || culprit.range.begin == culprit.range.end) {
    stop(Status::NotModelled, "cannot run: a part of the code is left out");
  } else if (!name.empty()) {
    stop(Status::NotModelled, concat({"cannot run: ", name, " is not declared"}));
  } else {
    refuse(nameOfUnknown(culprit, *code_->file));
  }
}

void Machine::exit(int exitCode) {
  stop(Status::Finished, {});
  result_.exitCode = exitCode;
}

void Machine::spendOn(std::size_t length) {
  spareUnits_ += length;
  steps_ += spareUnits_ / kUnitsPerStep;
  spareUnits_ %= kUnitsPerStep;
}

bool Machine::hasRoomFor(std::uint64_t bytes) {
  const std::size_t stacks = (tasks_.size() * 2 + stack_.size() + locals_.size()) * Heap::kSlotBytes;
  if (bytes + heap_.bytes() + stacks <= limits_.memoryBytes) return true;
  stopAtLimit("needs more than", limits_.memoryBytes >> 20U, "MB of memory");
  return false;
}

void Machine::write(bool isError, std::u16string_view text) {
  std::u16string& pending = unwritten_[isError ? 1 : 0];
  pending += text;
  const bool endsWithHighSurrogate = !pending.empty() && (pending.back() & 0xFC00U) == 0xD800U;
  const std::size_t complete = pending.size() - (endsWithHighSurrogate ? 1 : 0);
  std::string bytes = toUtf8(std::u16string_view(pending).substr(0, complete));
  pending.erase(0, complete);

  std::size_t room = limits_.outputBytes - result_.output.size() - result_.errorOutput.size();
  if (bytes.size() > room) {
    while (room > 0 && (static_cast<unsigned char>(bytes[room]) & 0xC0U) == 0x80U) --room;
    bytes.resize(room);
    stopAtLimit("prints more than", limits_.outputBytes, "bytes");
  }
  (isError ? result_.errorOutput : result_.output) += bytes;
}

Datum Machine::newString(std::u16string text) {
  spendOn(text.size());
  return heap_.allocate(*stringClass_, {}, std::move(text));
}

Datum Machine::intern(const std::u16string& text, const Datum& candidate) {
  spendOn(text.size());
  Datum& interned = internedStrings_[text];
  if (interned.isNull()) interned = candidate.isNull() ? newString(text) : candidate;
  return interned;
}

Datum Machine::newArray(RuntimeClass& arrayClass, std::int64_t length) {
  if (length < 0) {
    raise("NegativeArraySizeException", std::to_string(length));
    return {};
  }
  if (!hasRoomFor(static_cast<std::uint64_t>(length) * Heap::kSlotBytes)) return {};
  const auto size = static_cast<std::size_t>(length);
  spendOn(size * 4);
  return heap_.allocate(arrayClass, std::vector<Datum>(size, defaultValue(arrayClass.component->type)));
}

Datum Machine::box(PrimitiveValue value) {
  const auto allocate = [&] {
    return heap_.allocate(classes_.classOf(wrapperOf(value.type()).classInfo(), *code_), {value});
  };
  if (!isInBoxCache(value)) return allocate();
  constexpr std::size_t kByteValues = 256;
  std::vector<Datum>& boxes = cachedBoxes_[static_cast<std::size_t>(value.type())];
  boxes.resize(kByteValues);
  Datum& cached = boxes[static_cast<std::uint8_t>(value.asLong())];
  if (cached.isNull()) cached = allocate();
  return cached;
}

}  // namespace jternary::run
