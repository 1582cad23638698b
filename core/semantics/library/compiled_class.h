#pragma once

#include <list>
#include <string_view>

#include "core/semantics/symbols.h"
#include "core/types/signatures.h"

namespace jternary::semantics {

/// A class whose members are known by their signatures, and the storage of what they declare. The names
/// must outlive it.
class CompiledClass {
public:
  explicit CompiledClass(const ClassInfo& info) { symbol.info = &info; }

  VariableSymbol& addField(std::string_view name, Modifiers modifiers, std::string_view signature,
                           const FindClass& findClass);
  MethodSymbol& addMethod(std::string_view name, Modifiers modifiers, std::string_view signature,
                          const FindClass& findClass);

  ClassSymbol symbol;

private:
  std::list<TypeParameter> typeParameters_;
};

}  // namespace jternary::semantics
