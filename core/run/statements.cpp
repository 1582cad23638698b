// Blocks, declarations, branches and loops (JLS 14.2 to 14.14).
#include "core/base/text.h"
#include "core/run/jvm_messages.h"
#include "core/run/machine.h"
#include "core/semantics/attribute/reachability.h"
#include "core/types/class_table.h"
#include "core/types/subtyping.h"

namespace jternary::run {
namespace {

namespace loop_step {
constexpr std::uint32_t kInitialize = 0;
constexpr std::uint32_t kTest = 1;
constexpr std::uint32_t kTested = 2;
constexpr std::uint32_t kUpdate = 3;
}  // namespace loop_step

namespace for_each_step {
constexpr std::uint32_t kStart = 1;
constexpr std::uint32_t kAdvance = 2;
constexpr std::uint32_t kAsked = 3;
constexpr std::uint32_t kFetched = 4;
}  // namespace for_each_step

/// A snippet's expression that could be no statement of a method, or that is all of the snippet, is
/// there to be seen.
bool isLooseValue(const syntax::ExpressionStatement& statement, const semantics::TypedFile& file) {
  const syntax::Class* snippet = file.tree().unit().snippet;
  const auto* block = statement.parent->as<syntax::Block>();
  if (block == nullptr || !block->parent->is<syntax::Initializer>() || block->parent->parent != snippet)
    return false;
  const Node& expression = *statement.expression;
  if (file.typeOf(expression).is(TypeKind::Void)) return false;
  return !semantics::isStatementExpression(expression) || block->statements.size() == 1;
}

/// Unknown for an array, whose elements need no cast.
Type elementTypeOf(const Type& iterable) {
  const std::optional<Type> use = asSuper(iterable, libraryType("java.lang.Iterable").classInfo());
  return use && use->isParameterized() ? use->arguments().front() : Type();
}

}  // namespace

void Machine::execute(const Node& statement) {
  if (statement.isExpression()) refuse(statement);
  begin(Action::Syntax, &statement);
}

void Machine::stepBlock(Task& task, syntax::List<> statements) {
  if (task.index < statements.size()) {
    execute(*statements[task.index++]);
  } else {
    end();
  }
}

void Machine::stepVariable(Task& task, const syntax::Variable& variable) {
  if (variable.initializer != nullptr) {
    const VariableSymbol* symbol = info(variable).variable;
    if (symbol == nullptr || symbol->type.isUnknown()) {
      refuse(variable.type != nullptr ? *variable.type : *variable.initializer);
      return;
    }
    if (!evaluateAt(task, 0, variable.initializer)) return;
    if (symbol->owner == nullptr) {
      assignLocal(variable, pop());
    } else {
      RuntimeClass& owner = classes_.classOf(*symbol->owner->info, *code_);
      (symbol->isStatic() ? owner.statics : frames_.back().self.object()->slots)[owner.positionOf(*symbol)] =
          pop();
    }
  }
  end();
}

void Machine::stepExpressionStatement(Task& task, const syntax::ExpressionStatement& statement) {
  if (!evaluateAt(task, 0, statement.expression)) return;
  if (code_->file->tree().unit().snippet != nullptr && isLooseValue(statement, *code_->file)) {
    if (task.step++ == 1) {
      push(intern(u"\n"));
      if (!concatenate()) return;
    }
    write(false, stack_.back().object()->text);
  }
  end();
}

void Machine::stepIf(Task& task, const syntax::If& statement) {
  if (!evaluateAt(task, 0, statement.condition)) return;
  const Node* branch = pop().asBoolean() ? statement.then : statement.otherwise;
  end();
  if (branch != nullptr) execute(*branch);
}

void Machine::stepLoop(Task& task, const syntax::Loop& loop) {
  using namespace loop_step;
  if (task.step == kInitialize || task.step == kUpdate) {
    const syntax::List<> statements = task.step == kInitialize ? loop.initializers : loop.updates;
    if (task.index < statements.size()) {
      execute(*statements[task.index++]);
      return;
    }
    task.index = 0;
    const bool skipsTest = loop.condition == nullptr || (loop.isDoWhile && task.step == kInitialize);
    task.step = skipsTest ? kTested : kTest;
    if (skipsTest) push(PrimitiveValue::ofBoolean(true));
  }
  if (!evaluateAt(task, kTest, loop.condition)) return;
  if (pop().asBoolean()) {
    task.step = kUpdate;
    execute(*loop.body);
  } else {
    end();
  }
}

void Machine::runIteration(Task& task, const syntax::ForEach& loop, Datum element) {
  task.step = for_each_step::kAdvance;
  const Type& type = info(*loop.variable).variable->type;
  if (type.isPrimitive() && element.isNull()) {
    raiseWithUnknownMessage("NullPointerException");
    return;
  }
  RuntimeClass*& checked = cacheOf(loop).runtimeClass;
  if (checked == nullptr && !code_->isLibrary && !element.isPrimitive()) {
    checked = classes_.classOf(type.isPrimitive() ? elementTypeOf(info(*loop.iterable).type) : type, *code_);
  }
  if ((checked != nullptr && !checkCast(element, *checked)) || !convert(element, type)) return;
  assignLocal(*loop.variable, std::move(element));
  execute(*loop.body);
}

/// Its operand is the array, or the iterator.
void Machine::stepForEach(Task& task, const syntax::ForEach& loop) {
  using namespace for_each_step;
  if (!evaluateAt(task, 0, loop.iterable)) return;
  const Object* source = operand(task, 0).object();
  const Type& type = info(*loop.iterable).type;
  if (source != nullptr && source->runtimeClass->component != nullptr) {
    if (task.index < source->slots.size()) {
      runIteration(task, loop, source->slots[task.index++]);
    } else {
      end();
    }
  } else if (task.step == kStart) {
    ++task.step;
    const MethodSymbol& iterator = classes_.libraryMethod("java.lang.Iterable", "iterator");
    if (source != nullptr) {
      invokeOnTop(iterator);
    } else if (type.isArray()) {
      raiseWithUnknownMessage("NullPointerException");
    } else {
      raiseNullPointer(cannotInvoke(iterator, type), loop.iterable);
    }
  } else if (task.step == kFetched) {
    runIteration(task, loop, pop());
  } else if (task.step == kAsked && !pop().asBoolean()) {
    end();
  } else {
    push(operand(task, 0));
    invokeOnTop(task.step++ == kAdvance ? *hasNext_ : *next_);
  }
}

}  // namespace jternary::run
