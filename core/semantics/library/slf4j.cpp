#include "core/semantics/library/slf4j.h"

#include "core/base/text.h"
#include "core/semantics/library/compiled_class.h"
#include "core/types/class_table.h"

namespace jternary::semantics {
namespace {

constexpr std::string_view kSlf4jPackage = "org.slf4j";

ClassInfo slf4jInterface(std::string_view name) {
  ClassInfo info;
  info.packageName = kSlf4jPackage;
  info.name = name;
  info.kind = ClassKind::Interface;
  info.isAbstract = true;
  return info;
}

struct Slf4j {
  Slf4j() {
    markerInfo.supertypes = {libraryType("java.io.Serializable")};
    for (const auto& [level, test] :
         {std::pair{"trace", "isTraceEnabled"}, std::pair{"debug", "isDebugEnabled"},
          std::pair{"info", "isInfoEnabled"}, std::pair{"warn", "isWarnEnabled"},
          std::pair{"error", "isErrorEnabled"}}) {
      for (const std::string_view first : {"", "LMarker;"}) {
        add(test, concat({"(", first, ")Z"}));
        for (const std::string_view rest : {"", "o", "oo", "[o", "LThrowable;"})
          add(level, concat({"(", first, "t", rest, ")V"})).isVariableArity = rest.starts_with('[');
      }
    }
    logger.symbol.sortMembers();
    marker.symbol.listed = ListedMembers::Some;
  }

  MethodSymbol& add(std::string_view name, std::string_view signature) {
    Modifiers modifiers;
    modifiers.add(Modifier::Public);
    modifiers.add(Modifier::Abstract);
    MethodSymbol& method = logger.addMethod(name, modifiers, signature, [this](std::string_view other) {
      return other == markerInfo.name ? &markerInfo : jdkClasses().findInSignature(other);
    });
    method.origin = MethodOrigin::ClassFile;
    return method;
  }

  ClassInfo loggerInfo = slf4jInterface("Logger");
  ClassInfo markerInfo = slf4jInterface("Marker");
  CompiledClass logger{loggerInfo};
  CompiledClass marker{markerInfo};
};

std::array<const ClassSymbol*, 2> slf4jSymbols() {
  // Never destroyed, like the class table that it refers to.
  static const Slf4j* const classes = new Slf4j();
  return {&classes->logger.symbol, &classes->marker.symbol};
}

}  // namespace

const ClassInfo* slf4jClass(std::string_view packageName, std::string_view name) {
  if (packageName != kSlf4jPackage) return nullptr;
  for (const ClassSymbol* symbol : slf4jSymbols()) {
    if (symbol->info->name == name) return symbol->info;
  }
  return nullptr;
}

const ClassSymbol* slf4jSymbol(const ClassInfo& info) {
  if (info.packageName != kSlf4jPackage) return nullptr;
  for (const ClassSymbol* symbol : slf4jSymbols()) {
    if (symbol->info == &info) return symbol;
  }
  return nullptr;
}

}  // namespace jternary::semantics
