#include "core/run/jvm_messages.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"
#include "core/values/java_text.h"

namespace jternary::run {
namespace {

/// The JVM follows an access path no further than this.
constexpr int kLongestPath = 5;

std::string jvmTypeName(const Type& type) {
  Type element = erasure(type);
  std::string brackets;
  for (; element.isArray(); element = Type(element.component())) brackets += "[]";
  if (!element.isClass() || element == objectType() || element == stringType())
    return typeName(element) + brackets;
  const ClassInfo& info = element.classInfo();
  std::string name = info.name;
  std::replace(name.begin(), name.end(), '.', '$');
  return concat({info.packageName, info.packageName.empty() ? "" : ".", name, brackets});
}

std::string jvmMethodName(const MethodSymbol& method, const Type& receiver) {
  const Type owner = Type::ofClass(*method.owner->info);
  const bool namesOwner = owner == objectType() || !erasure(receiver).isClass();
  std::vector<std::string> parameters;
  parameters.reserve(method.parameters.size());
  for (const Type& parameter : method.parameters) parameters.push_back(jvmTypeName(parameter));
  return concat(
      {jvmTypeName(namesOwner ? owner : receiver), ".", method.name, "(", join(parameters, ", "), ")"});
}

/// javac drops dead branches twice: before it adds unboxing, and again as it writes the bytecode.
enum class Stage : std::uint8_t { Unboxing, Bytecode };

const Node& compiledForm(const Node& expression, const semantics::TypedFile& file, Stage stage);

/// The value of a condition that needs no test: a constant, `true || x` and, in the bytecode, `x || true`.
std::optional<bool> fixedTruth(const Node& condition, const semantics::TypedFile& file, Stage stage) {
  const Node& node = compiledForm(condition, file, stage);
  if (const std::optional<Constant>& constant = file.info(node).constant) {
    const auto* value = std::get_if<PrimitiveValue>(&*constant);
    return value != nullptr && value->asBoolean();
  }
  if (const auto* negation = node.as<syntax::Unary>()) {
    const std::optional<bool> operand = fixedTruth(*negation->operand, file, stage);
    return operand ? std::optional(!*operand) : std::nullopt;
  }
  if (const auto* conditional = node.as<syntax::Conditional>();
      conditional != nullptr && stage == Stage::Bytecode) {
    const std::optional<bool> second = fixedTruth(*conditional->second, file, stage);
    return second == fixedTruth(*conditional->third, file, stage) ? second : std::nullopt;
  }
  const auto* binary = node.as<syntax::Binary>();
  if (binary == nullptr || !isShortCircuit(binary->op)) return std::nullopt;
  const bool deciding = binary->op == BinaryOperator::ConditionalOr;
  const std::optional<bool> left = fixedTruth(*binary->left, file, stage);
  if (left == deciding) return left;
  const std::optional<bool> right = fixedTruth(*binary->right, file, stage);
  return left || (right == deciding && stage == Stage::Bytecode) ? right : std::nullopt;
}

const Node& compiledForm(const Node& expression, const semantics::TypedFile& file, Stage stage) {
  for (const Node* node = &expression;;) {
    node = &syntax::skipParentheses(*node);
    const auto* conditional = node->as<syntax::Conditional>();
    if (const auto truth =
            conditional == nullptr ? std::nullopt : fixedTruth(*conditional->condition, file, stage)) {
      node = *truth ? conditional->second : conditional->third;
    } else if (stage == Stage::Bytecode && node->is<syntax::Cast>()) {
      node = node->to<syntax::Cast>().operand;
    } else {
      return *node;
    }
  }
}

std::string accessPath(const Node& expression, const semantics::TypedFile& file, int depth) {
  if (depth >= kLongestPath) return {};
  const Node& node = compiledForm(expression, file, Stage::Bytecode);
  const semantics::NodeInfo& info = file.info(node);
  if (info.constant) return toUtf8(stringOf(*info.constant));
  if (node.is<syntax::Literal>()) return "null";
  if (node.is<syntax::This>()) return "this";
  if (const auto* call = node.as<syntax::Call>(); call != nullptr && info.invocation != nullptr) {
    return jvmMethodName(*info.invocation->method,
                         call->target == nullptr ? Type() : file.typeOf(*call->target));
  }
  if (const auto* access = node.as<syntax::ArrayAccess>()) {
    const std::string array = accessPath(*access->array, file, depth + 1);
    const std::string index = accessPath(*access->index, file, depth + 1);
    return concat({array.empty() ? "..." : array, "[", index.empty() ? "..." : index, "]"});
  }
  const VariableSymbol* variable = info.variable;
  if (variable == nullptr) return {};
  if (variable->owner == nullptr) return std::string(variable->name);
  const auto* select = node.as<syntax::Select>();
  std::string target = select == nullptr ? "this" : accessPath(*select->target, file, depth + 1);
  if (variable->isStatic()) target = jvmTypeName(Type::ofClass(*variable->owner->info));
  return concat({target, target.empty() ? "" : ".", variable->name});
}

bool isOfLocalClass(const Type& type, const semantics::TypedFile& file) {
  Type element = erasure(type);
  while (element.isArray()) element = Type(element.component());
  const Node* level = element.isClass() ? file.classOf(element.classInfo()).declaration : nullptr;
  while (level != nullptr && level->is<syntax::Class>()) level = level->parent;
  return level != nullptr && !level->is<syntax::Unit>();
}

/// Whether the bytecode gets at this variable or method by another way than the source shows.
bool isReachedIndirectly(const Node& node, const semantics::TypedFile& file) {
  const semantics::NodeInfo& info = file.info(node);
  const Node* user = node.parent;
  while (!user->is<syntax::Class>()) user = user->parent;
  const MethodSymbol* method = info.invocation == nullptr ? nullptr : info.invocation->method;
  if (method == nullptr && (info.variable == nullptr || info.constant)) return false;
  const ClassSymbol* owner = method == nullptr ? info.variable->owner : method->owner;
  if (owner == nullptr) return info.variable->declaration->range.begin < user->range.begin;
  const auto isLocal = [&](const Type& type) { return isOfLocalClass(type, file); };
  const bool isStatic = method == nullptr ? info.variable->isStatic() : method->isStatic();
  if ((method != nullptr || isStatic) && isLocal(Type::ofClass(*owner->info))) return true;
  if (method != nullptr && anyOf(method->parameters, isLocal)) return true;
  const auto* call = node.as<syntax::Call>();
  if (call != nullptr && call->target != nullptr) return isLocal(file.typeOf(*call->target));
  const ClassInfo& userClass = *file.info(*user).classSymbol->info;
  if (node.is<syntax::Select>() || &userClass == owner->info) return false;
  // An inherited method or static field is named after the subclass, and an outer instance is `this$0`.
  return isSubclass(userClass, *owner->info) ? method != nullptr || isStatic : method == nullptr && !isStatic;
}

std::string_view moduleOf(const RuntimeClass& runtimeClass) {
  const RuntimeClass* element = &runtimeClass;
  while (element->component != nullptr) element = element->component;
  const bool isUsers = element->code != nullptr && !element->code->isLibrary;
  return isUsers ? "unnamed module of loader 'app'" : "module java.base of loader 'bootstrap'";
}

}  // namespace

std::string cannotInvoke(const MethodSymbol& method, const Type& receiver) {
  return concat({"Cannot invoke \"", jvmMethodName(method, receiver), "\""});
}

std::string cannotUnbox(Primitive type) {
  return concat({"Cannot invoke \"", jvmTypeName(wrapperOf(type)), ".", keyword(type), "Value()\""});
}

Primitive unboxedAs(const Node& expression, const semantics::TypedFile& file, Primitive target) {
  if (compiledForm(expression, file, Stage::Unboxing).is<syntax::Literal>()) return target;
  return unboxed(file.typeOf(expression)).value_or(target);
}

bool wouldNameGeneratedCode(const Node& expression, const semantics::TypedFile& file) {
  const Node& user = *syntax::parentOutsideParentheses(expression);
  const auto* assignment = user.as<syntax::Assignment>();
  const bool isUpdated =
      user.is<syntax::Increment>() || (assignment != nullptr && assignment->value != &expression);
  // To update a box, javac keeps its array or object in a variable of its own.
  bool names = isUpdated && !expression.is<syntax::Name>();
  if (user.is<syntax::Call>() && user.to<syntax::Call>().target == &expression)
    names = isReachedIndirectly(user, file);
  syntax::walk(compiledForm(expression, file, Stage::Bytecode), [&](const Node& node) {
    names = names || node.is<syntax::Assignment>() || isReachedIndirectly(node, file);
    return node.is<syntax::Select>() || node.is<syntax::ArrayAccess>() || node.is<syntax::Parenthesized>() ||
           node.is<syntax::Cast>();
  });
  return names;
}

std::string becauseNull(const Node& expression, const semantics::TypedFile& file) {
  const std::string path = accessPath(expression, file, 0);
  if (path.empty()) return {};
  const bool isCall = compiledForm(expression, file, Stage::Bytecode).is<syntax::Call>();
  return concat({" because ", isCall ? "the return value of " : "", "\"", path, "\" is null"});
}

std::string cannotCast(const RuntimeClass& from, const RuntimeClass& to) {
  const std::string source = binaryName(from);
  const std::string target = binaryName(to);
  const std::string where =
      moduleOf(from) == moduleOf(to)
          ? concat({source, " and ", target, " are in ", moduleOf(to)})
          : concat({source, " is in ", moduleOf(from), "; ", target, " is in ", moduleOf(to)});
  return concat({"class ", source, " cannot be cast to class ", target, " (", where, ")"});
}

}  // namespace jternary::run
