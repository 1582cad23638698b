#include "core/types/class_table.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"

namespace jternary {

namespace assets {
std::string_view classHierarchy();
}

/// Reads the generated table, which is trusted: a test compares it with its generator's output.
class HierarchyReader {
public:
  explicit HierarchyReader(ClassTable& table) : table_(table) {}

  void read(std::string_view text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    table_.byName_.reserve(lines.size());
    // Names first, since a supertype may come later in the file.
    std::vector<std::string_view> tails;
    std::string_view packageName;
    for (const std::string_view line : lines) {
      if (line.empty() || line.front() == '#') continue;
      rest_ = trim(line);
      const std::string_view head = takeName();
      take(' ');
      if (head == "package") {
        packageName = rest_;
      } else {
        declare(head, packageName, takeName());
        tails.push_back(rest_);
      }
    }
    for (std::size_t i = 0; i < tails.size(); ++i) {
      rest_ = tails[i];
      define(table_.classes_[i]);
    }
  }

private:
  void declare(std::string_view flags, std::string_view packageName, std::string_view name) {
    const auto has = [&](char flag) { return flags.find(flag, 1) != std::string_view::npos; };
    ClassInfo& info = table_.classes_.emplace_back();
    info.packageName = packageName;
    info.name = name;
    info.kind = static_cast<ClassKind>(std::string_view("ciera").find(flags.front()));
    info.isFinal = has('f');
    info.isAbstract = has('b');
    info.isPublic = !has('h');
    info.isAfterJava7 = has('n');
    table_.byName_.emplace(name, &info);
  }

  void define(ClassInfo& info) {
    current_ = &info;
    if (rest_.starts_with('<')) readTypeParameters(info);
    while (take(' ')) {
      if (take('=')) {
        info.permittedSubclasses.push_back(&classNamed(takeName()));
        continue;
      }
      const bool isGained = take('*');
      info.supertypes.push_back(takeType());
      if (isGained) info.supertypesAfterJava7.push_back(&info.supertypes.back().classInfo());
    }
  }

  void readTypeParameters(ClassInfo& info) {
    // A bound may name a later parameter, so all are declared before any bound is read.
    const std::size_t first = table_.typeParameters_.size();
    const std::string_view start = rest_;
    int depth = 0;
    do {
      const char c = rest_.front();
      rest_.remove_prefix(1);
      depth += static_cast<int>(c == '<') - static_cast<int>(c == '>');
      if (depth == 1 && (c == '<' || c == ',')) {
        table_.typeParameters_.push_back({std::string(takeName()), {}});
        info.typeParameters.push_back(&table_.typeParameters_.back());
      }
    } while (depth > 0);
    rest_ = start;
    for (std::size_t i = first; take('<') || take(','); ++i) {
      takeName();
      while (take(':') || take('&')) table_.typeParameters_[i].bounds.push_back(takeType());
    }
    take('>');
  }

  Type takeType() {
    if (take('?')) return Type::unboundedWildcard();
    if (take('+')) return Type::wildcard(WildcardKind::Extends, takeType());
    if (take('-')) return Type::wildcard(WildcardKind::Super, takeType());
    Type type = takeElementType();
    while (take('[') && take(']')) type = Type::arrayOf(type);
    return type;
  }

  Type takeElementType() {
    const std::string_view name = takeName();
    if (const auto primitive = primitiveNamed(name)) return *primitive;
    for (const TypeParameter* parameter : current_->typeParameters) {
      if (parameter->name == name) return Type::variable(*parameter);
    }
    std::vector<Type> arguments;
    if (take('<')) {
      do {
        arguments.push_back(takeType());
      } while (take(','));
      take('>');
    }
    return Type::ofClass(classNamed(name), std::move(arguments));
  }

  const ClassInfo& classNamed(std::string_view name) const {
    const auto found = table_.byName_.find(name);
    return found != table_.byName_.end() ? *found->second : *table_.find(name);
  }

  std::string_view takeName() {
    const auto endsName = [](char c) {
      return c != '.' && c != '$' && (c < '0' || (c > '9' && c < 'A') || c == '[');
    };
    const auto length =
        static_cast<std::size_t>(std::find_if(rest_.begin(), rest_.end(), endsName) - rest_.begin());
    const std::string_view name = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return name;
  }

  bool take(char c) {
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  ClassTable& table_;
  const ClassInfo* current_ = nullptr;
  std::string_view rest_;
};

ClassTable::ClassTable(std::string_view text) { HierarchyReader(*this).read(text); }

const ClassInfo* ClassTable::find(std::string_view qualifiedName) const {
  // In java.base the first capital starts the class's name.
  const auto* const capital =
      std::find_if(qualifiedName.begin(), qualifiedName.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
  const auto start = static_cast<std::size_t>(capital - qualifiedName.begin());
  if (start == 0 || qualifiedName[start - 1] != '.') return nullptr;
  const auto [first, last] = byName_.equal_range(qualifiedName.substr(start));
  for (auto entry = first; entry != last; ++entry) {
    if (entry->second->packageName == qualifiedName.substr(0, start - 1)) return entry->second;
  }
  return nullptr;
}

std::vector<const ClassInfo*> ClassTable::named(std::string_view name) const {
  std::vector<const ClassInfo*> found;
  const auto [first, last] = byName_.equal_range(name);
  for (auto entry = first; entry != last; ++entry) {
    // The order of a hash table differs between libraries.
    const auto later = std::find_if(found.begin(), found.end(), [&](const ClassInfo* info) {
      return info->packageName > entry->second->packageName;
    });
    found.insert(later, entry->second);
  }
  return found;
}

const ClassTable& javaBase() {
  // Never destroyed: freeing it would take a short-lived command as long as its answer.
  static const ClassTable* const table = new ClassTable(assets::classHierarchy());
  return *table;
}

Type libraryType(std::string_view qualifiedName, std::vector<Type> arguments) {
  return Type::ofClass(*javaBase().find(qualifiedName), std::move(arguments));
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
