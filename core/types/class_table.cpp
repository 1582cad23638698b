#include "core/types/class_table.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/base/text.h"
#include "core/types/signatures.h"

namespace jternary {

namespace assets {
std::string_view baseHierarchy();
std::string_view sqlHierarchy();
std::string_view othersHierarchy();
}  // namespace assets

namespace {

std::string_view hierarchyOf(JdkPart part) {
  if (part == JdkPart::Base) return assets::baseHierarchy();
  return part == JdkPart::Sql ? assets::sqlHierarchy() : assets::othersHierarchy();
}

/// 0 if the text has no digit.
int firstNumberIn(std::string_view text) {
  int number = 0;
  std::from_chars(text.data() + std::min(text.find_first_of("0123456789"), text.size()),
                  text.data() + text.size(), number);
  return number;
}

int releaseInFlags(std::string_view flags) { return firstNumberIn(flags.substr(0, flags.find('/'))); }

ClassKind kindOfFlag(char flag) {
  switch (flag) {
    case 'i': return ClassKind::Interface;
    case 'e': return ClassKind::Enum;
    case 'r': return ClassKind::Record;
    case 'a': return ClassKind::Annotation;
    default: return ClassKind::Class;
  }
}

bool hasFlag(std::string_view flags, char flag) { return flags.find(flag, 1) != std::string_view::npos; }

}  // namespace

const ClassInfo& ClassTable::load(std::string_view line) const {
  const std::lock_guard lock(mutex_);
  const auto [entry, isNew] = headers_.try_emplace(line.data());
  Header& header = entry->second;
  if (isNew) read(line, header);
  return header.info;
}

/// The table is trusted: a test compares it with the JDK.
void ClassTable::read(std::string_view line, Header& header) const {
  const std::vector<std::string_view> words = split(line, ' ');
  const std::string_view flags = words[2];
  const FindClass findClass = [this](std::string_view name) { return findInSignature(name); };
  ClassInfo& info = header.info;
  info.name = words[0];
  info.packageName = words[1];
  info.kind = kindOfFlag(flags.front());
  info.isFinal = hasFlag(flags, 'f');
  info.isAbstract = hasFlag(flags, 'b');
  info.isPublic = !hasFlag(flags, 'h');
  info.release = releaseInFlags(flags);
  info.closingRelease = hasFlag(flags, '/') ? firstNumberIn(flags.substr(flags.find('/'))) : 0;

  SignatureReader signature(words.size() > 3 ? words[3] : "", info, findClass);
  const std::vector<TypeParameter*> parameters = signature.declareTypeParameters(header.typeParameters);
  if (hasFlag(flags, 'n')) {
    info.outer = find(words[1], words[0].substr(0, words[0].rfind('.')));
    info.typeParameters = info.outer->typeParameters;
    info.enclosingParameterCount = info.typeParameters.size();
  }
  info.typeParameters.insert(info.typeParameters.end(), parameters.begin(), parameters.end());
  signature.readBounds(parameters);
  while (!signature.atEnd()) {
    const int release = signature.readNumber();
    info.supertypes.push_back(signature.readType());
    if (release != 0) info.laterSupertypes.push_back({&info.supertypes.back().classInfo(), release});
  }
  for (std::size_t i = 4; i < words.size(); ++i) info.permittedSubclasses.push_back(findClass(words[i]));
}

const ClassInfo* ClassTable::findLine(std::span<const JdkPart> parts, std::string_view prefix) const {
  for (const JdkPart part : parts) {
    const std::string_view line = firstLineStartingWith(hierarchyOf(part), prefix);
    if (!line.empty()) return &load(line);
  }
  return nullptr;
}

const ClassInfo* ClassTable::find(JdkPart part, std::string_view packageName, std::string_view name) const {
  return findLine({&part, 1}, concat({name, " ", packageName, " "}));
}

const ClassInfo* ClassTable::find(std::string_view packageName, std::string_view name) const {
  return findLine(kJdkParts, concat({name, " ", packageName, " "}));
}

const ClassInfo* ClassTable::find(std::string_view qualifiedName) const {
  // In the JDK the first capital starts the class's name.
  const std::size_t start = qualifiedName.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  if (start == 0 || start == std::string_view::npos || qualifiedName[start - 1] != '.') return nullptr;
  return find(qualifiedName.substr(0, start - 1), qualifiedName.substr(start));
}

const ClassInfo* ClassTable::findInSignature(std::string_view binaryName) const {
  std::string name(binaryName);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '/' || c == '$'; }, '.');
  const std::size_t slash = binaryName.rfind('/');
  if (slash != std::string_view::npos) return find(name.substr(0, slash), name.substr(slash + 1));
  return findLine(kJdkParts, name + " ");
}

std::vector<const ClassInfo*> ClassTable::named(std::string_view name) const {
  std::vector<const ClassInfo*> found;
  for (const std::string_view line : linesStartingWith(hierarchyOf(JdkPart::Base), concat({name, " "}))) {
    if (!line.starts_with('#')) found.push_back(&load(line));
  }
  return found;
}

std::vector<ClassTable::Entry> ClassTable::entries(JdkPart part, std::string_view prefix) {
  std::vector<Entry> found;
  for (const std::string_view line : linesStartingWith(hierarchyOf(part), prefix)) {
    const std::vector<std::string_view> words = split(line, ' ');
    if (!line.starts_with('#'))
      found.push_back({words[0], words[1], !hasFlag(words[2], 'h'), releaseInFlags(words[2])});
  }
  return found;
}

std::optional<JdkPart> ClassTable::partOf(const ClassInfo& info) const {
  for (const JdkPart part : kJdkParts) {
    if (find(part, info.packageName, info.name) == &info) return part;
  }
  return std::nullopt;
}

const ClassTable& jdkClasses() {
  // Never destroyed: freeing it would take a short-lived command as long as its answer.
  static const ClassTable* const table = new ClassTable();
  return *table;
}

Type libraryType(std::string_view qualifiedName, std::vector<Type> arguments) {
  return Type::ofClass(*jdkClasses().find(qualifiedName), std::move(arguments));
}

const Type& objectType() {
  static const Type type = libraryType("java.lang.Object");
  return type;
}

const Type& stringType() {
  static const Type type = libraryType("java.lang.String");
  return type;
}

const Type& arraySupertype() {
  static const Type type =
      Type::intersection({libraryType("java.io.Serializable"), libraryType("java.lang.Cloneable")});
  return type;
}

}  // namespace jternary
