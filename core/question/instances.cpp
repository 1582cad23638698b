#include "core/question/instances.h"

#include <array>

#include "core/base/text.h"
#include "core/types/class_table.h"
#include "core/types/signatures.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"
#include "core/values/java_text.h"

namespace jternary {
namespace {

constexpr std::array kCollectionClasses{"ArrayList",  "LinkedList",    "HashSet", "TreeSet",
                                        "HashMap",    "TreeMap",       "Vector",  "LinkedHashSet",
                                        "ArrayDeque", "LinkedHashMap", "Stack",   "PriorityQueue"};
constexpr std::array kTextClasses{"StringBuilder", "StringBuffer", "String"};

/// As `Class.getName` spells an array's component.
std::string descriptorOf(const Type& type) {
  if (type.isArray()) return "[" + descriptorOf(type.component());
  if (type.isPrimitive()) return {jternary::descriptorOf(type.primitive())};
  if (!type.isClass()) return descriptorOf(objectType());
  const ClassInfo& info = type.classInfo();
  std::string name = info.name;
  std::replace(name.begin(), name.end(), '.', '$');
  return concat({"L", info.packageName, info.packageName.empty() ? "" : ".", name, ";"});
}

}  // namespace

std::optional<Instance> newEmptyInstance(const Type& rawClass) {
  if (rawClass == objectType()) return Instance{rawClass, u"java.lang.Object@hash", "new Object()"};
  for (const char* name : kCollectionClasses) {
    if (qualifiedTypeName(rawClass) != concat({"java.util.", name})) continue;
    const bool isMap = isSubtype(rawClass, libraryType("java.util.Map"));
    return Instance{rawClass, isMap ? u"{}" : u"[]", concat({"new ", name, "<>()"})};
  }
  return std::nullopt;
}

std::optional<Instance> newTextInstance(const Type& rawClass, std::u16string_view text) {
  for (const char* name : kTextClasses) {
    if (qualifiedTypeName(rawClass) != concat({"java.lang.", name})) continue;
    return Instance{rawClass, std::u16string(text), concat({"new ", name, "(", stringLiteral(text), ")"})};
  }
  return std::nullopt;
}

Instance newArray(const Type& arrayType, std::int32_t length) {
  const Type erased = erasure(arrayType);
  std::string code = "new " + sourceTypeName(erased);
  code.insert(code.find('[') + 1, std::to_string(length));
  const auto count = static_cast<std::size_t>(length);
  const bool holdsChars = erased.component().is(Primitive::Char);
  return {erased, toUtf16(descriptorOf(erased) + "@hash"), code, count,
          std::u16string(holdsChars ? count : 0, u'\0')};
}

Instance charArrayOf(std::u16string_view text) {
  Instance array = newArray(Type::arrayOf(Primitive::Char), 0);
  array.code = stringLiteral(text) + ".toCharArray()";
  array.length = text.size();
  array.characters = text;
  return array;
}

const std::vector<Instance>& sampleInstances() {
  static const std::vector<Instance> samples = [] {
    std::vector<Instance> all;
    const auto add = [&](const std::optional<Instance>& instance) {
      if (instance) all.push_back(*instance);
    };
    for (const char* name : kCollectionClasses)
      add(newEmptyInstance(libraryType(concat({"java.util.", name}))));
    for (const char* name : kTextClasses)
      add(newTextInstance(libraryType(concat({"java.lang.", name})), u"text"));
    return all;
  }();
  return samples;
}

}  // namespace jternary
