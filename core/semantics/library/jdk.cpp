#include "core/semantics/library/jdk.h"

#include <charconv>
#include <cstring>
#include <map>
#include <mutex>
#include <shared_mutex>
#include <unordered_map>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/semantics/library/compiled_class.h"
#include "core/types/class_table.h"
#include "core/values/literals.h"

namespace jternary::assets {
std::string_view baseMembers();
std::string_view sqlMembers();
std::string_view othersMembers();
std::string_view jdkModules();
}  // namespace jternary::assets

namespace jternary::semantics {
namespace {

std::string_view membersOf(JdkPart part) {
  if (part == JdkPart::Base) return assets::baseMembers();
  return part == JdkPart::Sql ? assets::sqlMembers() : assets::othersMembers();
}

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

bool takeReleases(SignatureReader& reader, Edition edition) {
  const int first = reader.readNumber();
  const int last = reader.take('-') ? reader.readNumber() : kNewestLibrary;
  return hasLibraryOf(edition, first) && edition.library <= last;
}

/// The table is trusted: a test compares it with the JDK.
void addMembersInTable(CompiledClass& compiled, std::string_view members, Edition edition) {
  const FindClass findClass = [](std::string_view name) { return jdkClasses().findInSignature(name); };
  const ClassInfo& info = *compiled.symbol.info;
  std::string_view methodName = kConstructorName;
  for (const std::string_view member : split(members, ' ')) {
    SignatureReader flags(member, info, findClass);
    const bool isInRelease = takeReleases(flags, edition);
    const Modifiers modifiers = takeModifiers(flags);
    const bool isVariableArity = flags.take('*');
    const std::string_view name = flags.rest().substr(0, flags.rest().find_first_of("<(:"));
    const std::string_view signature = flags.rest().substr(name.size());
    const bool isField = signature.starts_with(':');
    if (!isField && !name.empty()) methodName = name;
    if (!isInRelease || signature.empty()) continue;
    if (name.starts_with('%')) {
      compiled.symbol.componentNames.push_back(name.substr(1));
    } else if (isField) {
      VariableSymbol& field = compiled.addField(name, modifiers, signature.substr(1), findClass);
      if (info.kind == ClassKind::Enum && !modifiers.has(Modifier::Final))
        field.kind = VariableKind::EnumConstant;
      if (const std::size_t equals = signature.find('='); equals != std::string_view::npos)
        field.constant = constantInTable(signature.substr(equals + 1), field.type);
    } else {
      compiled.addMethod(methodName, modifiers, signature, findClass).isVariableArity = isVariableArity;
    }
  }
}

JdkPart partOfPackage(std::string_view module, std::string_view name) {
  if (module == "java.sql") return JdkPart::Sql;
  return module == "java.base" && !name.starts_with("java.lang.classfile") ? JdkPart::Base : JdkPart::Others;
}

/// The packages whose classes this build has tables for.
std::unordered_map<std::string_view, JdkPart> exportedPackages() {
  std::unordered_map<std::string_view, JdkPart> packages;
  for (const std::string_view line : linesStartingWith(assets::jdkModules(), "j")) {
    const std::vector<std::string_view> words = split(line, ' ');
    for (const std::string_view word : std::span(words).subspan(1)) {
      const JdkPart part = partOfPackage(words.front(), word);
      if (!word.starts_with('+') && !membersOf(part).empty()) packages.emplace(word, part);
    }
  }
  return packages;
}

bool mayBeInternalPackage(std::string_view name) {
  return name.starts_with("jdk.") || name.starts_with("sun.") || name.starts_with("com.sun.");
}

class TableLibrary final : public ClassLibrary {
public:
  explicit TableLibrary(Edition edition) : edition_(edition) {}

  const ClassInfo* topLevelClass(std::string_view packageName, std::string_view name) const override {
    const ClassInfo* found = nullptr;
    if (const auto package = packages_.find(packageName); package != packages_.end()) {
      found = jdkClasses().find(package->second, packageName, name);
    } else if (mayBeInternalPackage(packageName)) {
      found = jdkClasses().find(packageName, name);
    }
    return found != nullptr && hasLibraryOf(edition_, found->release) ? found : nullptr;
  }

  bool hasPackage(std::string_view name) const override { return packages_.contains(name); }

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
    const JdkPart part = jdkClasses().partOf(info).value_or(JdkPart::Base);
    const std::string key = concat({info.packageName, " ", info.name, " "});
    const std::string_view line = firstLineStartingWith(membersOf(part), key);
    symbol.listed = line.empty() ? ListedMembers::Some : ListedMembers::Exported;
    if (!line.empty() && hasLibraryOf(edition_, info.release))
      addMembersInTable(compiled, line.substr(key.size()), edition_);
    symbol.sortMembers();
    symbol.modifiers.add(Modifier::Static);
    for (const ClassTable::Entry& entry : ClassTable::entries(part, info.name + ".")) {
      const std::string_view name = entry.name.substr(info.name.size() + 1);
      if (entry.packageName == info.packageName && name.find('.') == std::string_view::npos &&
          hasLibraryOf(edition_, entry.release)) {
        symbol.memberClasses.emplace(name, jdkClasses().find(part, entry.packageName, entry.name));
      }
    }
  }

  Edition edition_;
  std::unordered_map<std::string_view, JdkPart> packages_ = exportedPackages();
  mutable std::shared_mutex mutex_;
  mutable std::unordered_map<const ClassInfo*, CompiledClass> classes_;
};

}  // namespace

const ClassLibrary& jdkLibrary(Edition edition) {
  static std::mutex mutex;
  // Never destroyed, like the class table that they refer to.
  static auto* const libraries = new std::map<int, TableLibrary>();
  const std::lock_guard lock(mutex);
  return libraries->try_emplace(edition.library, edition).first->second;
}

std::vector<std::string_view> packagesOfJdkModule(std::string_view name) {
  std::vector<std::string_view> packages;
  const std::vector<std::string_view> words =
      split(firstLineStartingWith(assets::jdkModules(), concat({name, " "})), ' ');
  for (const std::string_view word : std::span(words).subspan(1)) {
    for (const std::string_view package :
         word.starts_with('+') ? packagesOfJdkModule(word.substr(1)) : std::vector{word}) {
      addIfAbsent(packages, package);
    }
  }
  return packages;
}

}  // namespace jternary::semantics
