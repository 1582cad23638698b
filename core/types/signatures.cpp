#include "core/types/signatures.h"

#include <algorithm>
#include <utility>

#include "core/base/lists.h"

namespace jternary {
namespace {

constexpr int kDeepestSignature = 40;

}  // namespace

std::vector<TypeParameter*> SignatureReader::declareTypeParameters(std::list<TypeParameter>& storage) const {
  const FindClass findNothing = [](std::string_view) { return nullptr; };
  SignatureReader scanner(rest_, owner_, findNothing);
  std::vector<TypeParameter*> parameters;
  if (!scanner.take('<')) return parameters;
  while (!scanner.atEnd() && !scanner.take('>')) {
    parameters.push_back(&storage.emplace_back(TypeParameter{std::string(scanner.takeUntil(":")), {}}));
    while (scanner.take(':')) {
      if (!scanner.rest_.starts_with(':')) scanner.readType();
    }
  }
  return parameters;
}

void SignatureReader::readBounds(std::span<TypeParameter* const> parameters) {
  ownParameters_ = parameters;
  if (!take('<')) return;
  for (TypeParameter* parameter : parameters) {
    takeUntil(":");
    while (take(':')) {
      if (!rest_.starts_with(':')) parameter->bounds.push_back(readType());
    }
    std::vector<Type>& bounds = parameter->bounds;
    const auto isLegal = [&](const Type& bound) {
      return bound.isClass() || (bound.isTypeVariable() && bounds.size() == 1);
    };
    if (!allOf(bounds, isLegal) || hasCyclicBound(*parameter, parameters.size())) bounds = {Type()};
    if (bounds.size() == 1 && isObject(bounds.front())) bounds.clear();
  }
  take('>');
}

Type SignatureReader::readType() {
  if (take('o')) return classNamed("java/lang/Object");
  if (take('t')) return classNamed("java/lang/String");
  if (take('@')) return Type::ofClass(owner_);
  for (const Primitive primitive : kPrimitives) {
    if (take(descriptorOf(primitive))) return primitive;
  }
  if (take('T')) {
    const std::string_view name = takeUntil(";");
    return take(';') ? variableNamed(name) : giveUp();
  }
  const bool isArray = take('[');
  if (depth_ >= kDeepestSignature || (!isArray && !take('L'))) return giveUp();
  ++depth_;
  Type type = isArray ? Type::arrayOf(readType()) : readClassType();
  --depth_;
  return type;
}

/// `Outer<A>.Inner<B>;` has the arguments of both classes.
Type SignatureReader::readClassType() {
  std::string name(takeUntil("<.;"));
  std::vector<Type> arguments;
  while (!take(';')) {
    if (take('<')) {
      while (!atEnd() && !take('>')) arguments.push_back(readTypeArgument());
    } else if (take('.')) {
      (name += '$') += takeUntil("<.;");
    } else {
      return giveUp();
    }
  }
  return classNamed(name, std::move(arguments));
}

Type SignatureReader::readTypeArgument() {
  if (take('*')) return Type::unboundedWildcard();
  const bool isUpperBound = take('+');
  const bool isLowerBound = !isUpperBound && take('-');
  Type type = readType();
  if (!type.isReference()) type = {};
  if (!isUpperBound && !isLowerBound) return type;
  return Type::wildcard(isUpperBound ? WildcardKind::Extends : WildcardKind::Super, std::move(type));
}

Type SignatureReader::variableNamed(std::string_view name) const {
  const auto isIt = [&](const TypeParameter* parameter) { return parameter->name == name; };
  if (const auto own = std::find_if(ownParameters_.begin(), ownParameters_.end(), isIt);
      own != ownParameters_.end())
    return Type::variable(**own);
  // Backwards, since an inner class's parameters hide those of the class around it.
  const auto found = std::find_if(owner_.typeParameters.rbegin(), owner_.typeParameters.rend(), isIt);
  return found == owner_.typeParameters.rend() ? Type() : Type::variable(**found);
}

Type SignatureReader::classNamed(std::string_view binaryName, std::vector<Type> arguments) const {
  const ClassInfo* info = findClass_(binaryName);
  if (info == nullptr || (!arguments.empty() && arguments.size() != info->typeParameters.size())) return {};
  return Type::ofClass(*info, std::move(arguments));
}

int SignatureReader::readNumber() {
  int number = 0;
  for (; !atEnd() && rest_.front() >= '0' && rest_.front() <= '9'; rest_.remove_prefix(1))
    number = number * 10 + (rest_.front() - '0');
  return number;
}

bool SignatureReader::take(char c) {
  if (!rest_.starts_with(c)) return false;
  rest_.remove_prefix(1);
  return true;
}

std::string_view SignatureReader::takeUntil(std::string_view stops) {
  const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
  rest_.remove_prefix(taken.size());
  return taken;
}

Type SignatureReader::giveUp() {
  rest_ = {};
  return {};
}

bool hasCyclicBound(const TypeParameter& parameter, std::size_t parameterCount) {
  const TypeParameter* current = &parameter;
  for (std::size_t step = 0; step < parameterCount; ++step) {
    if (current->bounds.empty() || !current->bounds.front().is(TypeKind::Variable)) return false;
    current = &current->bounds.front().parameter();
    if (current == &parameter) return true;
  }
  return false;
}

bool isObject(const Type& type) {
  return type.isClass() && type.classInfo().name == "Object" && type.classInfo().packageName == "java.lang";
}

char descriptorOf(Primitive type) {
  switch (type) {
    case Primitive::Byte: return 'B';
    case Primitive::Short: return 'S';
    case Primitive::Char: return 'C';
    case Primitive::Int: return 'I';
    case Primitive::Long: return 'J';
    case Primitive::Float: return 'F';
    case Primitive::Double: return 'D';
    case Primitive::Boolean: break;
  }
  return 'Z';
}

}  // namespace jternary
