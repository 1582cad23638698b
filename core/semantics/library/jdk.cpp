#include "core/semantics/library/jdk.h"

#include <charconv>
#include <cstring>
#include <mutex>
#include <shared_mutex>
#include <unordered_map>

#include "core/base/text.h"
#include "core/semantics/library/compiled_class.h"
#include "core/types/class_table.h"
#include "core/values/literals.h"

namespace jternary::assets {
std::string_view classMembers();
}

namespace jternary::semantics {
namespace {

Constant constantInTable(std::string_view text, const Type& type) {
  if (!type.isPrimitive()) return *readLiteral(text);
  std::int64_t bits = 0;
  std::from_chars(text.data(), text.data() + text.size(), bits);
  if (type.is(Primitive::Boolean)) return PrimitiveValue::ofBoolean(bits != 0);
  if (isIntegral(type.primitive())) return PrimitiveValue::ofIntegral(type.primitive(), bits);
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return convertPrimitive(PrimitiveValue::ofDouble(value), type.primitive());
}

Modifiers takeModifiers(SignatureReader& reader) {
  Modifiers modifiers;
  if (reader.take('!')) modifiers.add(Modifier::Static);
  modifiers.add(reader.take('#') ? Modifier::Protected : Modifier::Public);
  if (reader.take('~')) modifiers.add(Modifier::Abstract);
  if (reader.take('^')) modifiers.add(Modifier::Final);
  return modifiers;
}

/// The table is trusted: a test compares it with the JDK.
void addMembersInTable(CompiledClass& compiled, std::string_view members, const FindClass& findClass) {
  const ClassInfo& info = *compiled.symbol.info;
  std::string_view methodName = kConstructorName;
  for (const std::string_view member : split(members, ' ')) {
    SignatureReader flags(member, info, findClass);
    const Modifiers modifiers = takeModifiers(flags);
    const bool isVariableArity = flags.take('*');
    const std::string_view name = flags.rest().substr(0, flags.rest().find_first_of("<(:"));
    const std::string_view signature = flags.rest().substr(name.size());
    if (signature.starts_with(':')) {
      VariableSymbol& field = compiled.addField(name, modifiers, signature.substr(1), findClass);
      if (info.kind == ClassKind::Enum && !modifiers.has(Modifier::Final))
        field.kind = VariableKind::EnumConstant;
      if (const std::size_t equals = signature.find('='); equals != std::string_view::npos)
        field.constant = constantInTable(signature.substr(equals + 1), field.type);
    } else if (!signature.empty()) {
      if (!name.empty()) methodName = name;
      compiled.addMethod(methodName, modifiers, signature, findClass).isVariableArity = isVariableArity;
    }
  }
}

class TableLibrary final : public ClassLibrary {
public:
  TableLibrary(const ClassTable& hierarchy, std::string_view members)
      : hierarchy_(hierarchy), members_(members) {}

  const ClassInfo* topLevelClass(std::string_view packageName, std::string_view name) const override {
    return packageName.starts_with("java") ? hierarchy_.find(packageName, name) : nullptr;
  }

  bool hasPackage(std::string_view name) const override {
    return !firstLineStartingWith(members_, concat({name, " "})).empty();
  }

  const ClassSymbol& classOf(const ClassInfo& info) const override {
    {
      const std::shared_lock lock(mutex_);
      if (const auto found = classes_.find(&info); found != classes_.end()) return found->second.symbol;
    }
    const std::lock_guard lock(mutex_);
    const auto [entry, isNew] = classes_.try_emplace(&info, info);
    if (isNew) readMembers(entry->second);
    return entry->second.symbol;
  }

private:
  void readMembers(CompiledClass& compiled) const {
    ClassSymbol& symbol = compiled.symbol;
    const ClassInfo& info = *symbol.info;
    const std::string key = concat({info.packageName, " ", info.name, " "});
    addMembersInTable(compiled, firstLineStartingWith(members_, key).substr(key.size()),
                      [this](std::string_view name) { return hierarchy_.findInSignature(name); });
    symbol.sortMembers();
    symbol.modifiers.add(Modifier::Static);
    for (const ClassTable::Entry& entry : hierarchy_.entries(info.name + ".")) {
      const std::string_view name = entry.name.substr(info.name.size() + 1);
      if (entry.packageName == info.packageName && name.find('.') == std::string_view::npos)
        symbol.memberClasses.emplace(name, hierarchy_.find(entry.packageName, entry.name));
    }
  }

  const ClassTable& hierarchy_;
  std::string_view members_;
  mutable std::shared_mutex mutex_;
  mutable std::unordered_map<const ClassInfo*, CompiledClass> classes_;
};

}  // namespace

const ClassLibrary& javaBaseLibrary() {
  // Never destroyed, like the class table that it refers to.
  static const auto* const library = new TableLibrary(javaBase(), assets::classMembers());
  return *library;
}

}  // namespace jternary::semantics
