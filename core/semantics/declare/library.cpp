#include "core/semantics/declare/library.h"

#include <algorithm>
#include <charconv>
#include <cstring>
#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>

#include "core/base/text.h"
#include "core/types/class_table.h"
#include "core/values/literals.h"

namespace jternary::assets {
std::string_view classMembers();
}

namespace jternary::semantics {
namespace {

struct LibraryClass {
  ClassSymbol symbol;
  std::list<TypeParameter> typeParameters;
};

/// Reads one line of assets/class-table/members.txt, which is trusted: a test compares it with the JDK.
class MemberReader {
public:
  explicit MemberReader(LibraryClass& result) : result_(result), info_(*result.symbol.info) {}

  void read(std::string_view member) {
    rest_ = member;
    const Modifiers modifiers = takeModifiers();
    const std::string_view name = takeName();
    if (take(':')) {
      readField(name, modifiers);
      return;
    }
    if (!name.empty()) methodName_ = name;
    readMethod(modifiers);
  }

private:
  Modifiers takeModifiers() {
    Modifiers modifiers;
    if (take('!')) modifiers.add(Modifier::Static);
    modifiers.add(take('#') ? Modifier::Protected : Modifier::Public);
    if (take('~')) modifiers.add(Modifier::Abstract);
    if (take('^')) modifiers.add(Modifier::Final);
    return modifiers;
  }

  void readField(std::string_view name, Modifiers modifiers) {
    VariableSymbol& field = result_.symbol.fields.emplace_back();
    field.name = name;
    field.owner = &result_.symbol;
    field.modifiers = modifiers;
    field.type = takeType();
    const bool isEnumConstant = info_.kind == ClassKind::Enum && !modifiers.has(Modifier::Final);
    field.kind = isEnumConstant ? VariableKind::EnumConstant : VariableKind::Field;
    if (take('=')) field.constant = constantOf(field.type);
  }

  Constant constantOf(const Type& type) const {
    if (!type.isPrimitive()) return *readLiteral(rest_);
    std::int64_t bits = 0;
    std::from_chars(rest_.data(), rest_.data() + rest_.size(), bits);
    if (type.is(Primitive::Boolean)) return PrimitiveValue::ofBoolean(bits != 0);
    if (isIntegral(type.primitive())) return PrimitiveValue::ofIntegral(type.primitive(), bits);
    double value = 0;
    std::memcpy(&value, &bits, sizeof value);
    return convertPrimitive(PrimitiveValue::ofDouble(value), type.primitive());
  }

  void readMethod(Modifiers modifiers) {
    MethodSymbol& method = result_.symbol.methods.emplace_back();
    method.name = methodName_;
    method.owner = &result_.symbol;
    method.origin = MethodOrigin::Library;
    method.modifiers = modifiers;
    ownParameters_.clear();
    if (rest_.starts_with('<')) readTypeParameters();
    method.typeParameters.assign(ownParameters_.begin(), ownParameters_.end());
    take('(');
    while (!take(')')) {
      const Type parameter = takeType();
      method.isVariableArity = take('*');
      method.parameters.push_back(method.isVariableArity ? Type::arrayOf(parameter) : parameter);
      take(',');
    }
    method.returnType = rest_.empty() ? Type::voidType() : takeType();
  }

  /// A bound may name a later parameter, so the list is read twice.
  void readTypeParameters() {
    const std::string_view start = rest_;
    while (take('<') || take(',')) {
      result_.typeParameters.push_back({std::string(takeName()), {}});
      ownParameters_.push_back(&result_.typeParameters.back());
      while (take(':') || take('&')) takeType();
    }
    rest_ = start;
    for (std::size_t i = 0; take('<') || take(','); ++i) {
      takeName();
      while (take(':') || take('&')) ownParameters_[i]->bounds.push_back(takeType());
    }
    take('>');
  }

  Type takeType() {
    if (take('?')) return Type::unboundedWildcard();
    if (take('+')) return Type::wildcard(WildcardKind::Extends, takeType());
    if (take('-')) return Type::wildcard(WildcardKind::Super, takeType());
    Type type = take('@') ? Type::ofClass(info_) : typeNamed(takeName());
    take('%');
    std::vector<Type> arguments;
    if (take('<')) {
      for (; !take('>'); take(',')) arguments.push_back(takeType());
      type = type.withParts(std::move(arguments));
    }
    while (take('[')) type = Type::arrayOf(type);
    return type;
  }

  Type typeNamed(std::string_view name) const {
    if (name == "o") return objectType();
    if (name == "t") return stringType();
    const std::size_t primitive = std::string_view("bscijfdz").find(name);
    if (name.size() == 1 && primitive != std::string_view::npos) return kPrimitives.at(primitive);
    for (const TypeParameter* parameter : ownParameters_) {
      if (parameter->name == name) return Type::variable(*parameter);
    }
    for (const TypeParameter* parameter : info_.typeParameters) {
      if (parameter->name == name) return Type::variable(*parameter);
    }
    const std::vector<const ClassInfo*> named = javaBase().named(name);
    const ClassInfo* found = named.empty() ? javaBase().find(name) : named.front();
    return found == nullptr ? Type() : Type::ofClass(*found);
  }

  std::string_view takeName() {
    const std::string_view name = rest_.substr(0, rest_.find_first_of("<>()[,:&=*%"));
    rest_.remove_prefix(name.size());
    return name;
  }

  bool take(char c) {
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  LibraryClass& result_;
  const ClassInfo& info_;
  std::string_view rest_;
  std::string_view methodName_ = kConstructorName;
  std::vector<TypeParameter*> ownParameters_;
};

class MemberTable {
public:
  MemberTable() : lines_(split(assets::classMembers(), '\n')), entries_(javaBase().classes().size()) {
    positions_.reserve(entries_.size());
    for (const ClassInfo& info : javaBase().classes()) positions_.emplace(&info, positions_.size());
  }

  const ClassSymbol& symbolOf(const ClassInfo& info) {
    const std::size_t position = positions_.at(&info);
    Entry& entry = entries_[position];
    std::call_once(entry.once, [&] { entry.decoded = decode(position); });
    return entry.decoded->symbol;
  }

private:
  struct Entry {
    std::once_flag once;
    std::unique_ptr<LibraryClass> decoded;
  };

  std::unique_ptr<LibraryClass> decode(std::size_t position) const {
    const auto& classes = javaBase().classes();
    auto result = std::make_unique<LibraryClass>();
    ClassSymbol& symbol = result->symbol;
    symbol.info = &classes[position];
    symbol.modifiers.add(Modifier::Static);
    MemberReader reader(*result);
    // The first line is a comment.
    for (const std::string_view member : split(trim(lines_[position + 1]), ' ')) {
      if (!member.empty()) reader.read(member);
    }
    symbol.sortMembers();
    const std::string prefix = symbol.info->name + ".";
    for (std::size_t next = position + 1; next < classes.size() && classes[next].name.starts_with(prefix);
         ++next) {
      if (classes[next].name.find('.', prefix.size()) == std::string::npos) {
        symbol.memberClasses.emplace(std::string_view(classes[next].name).substr(prefix.size()),
                                     &classes[next]);
      }
    }
    return result;
  }

  std::vector<std::string_view> lines_;
  std::vector<Entry> entries_;
  std::unordered_map<const ClassInfo*, std::size_t> positions_;
};

}  // namespace

const ClassSymbol& libraryClass(const ClassInfo& info) {
  // Never destroyed, like the class table that it refers to.
  static auto* const table = new MemberTable();
  return table->symbolOf(info);
}

}  // namespace jternary::semantics
