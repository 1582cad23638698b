#include "core/semantics/wording.h"

#include "core/base/text.h"
#include "core/types/type_names.h"

namespace jternary::semantics {
namespace {

RichText typeCode(const Type& type) { return code(typeName(type)); }

std::string_view remarkOn(Refusal refusal) {
  switch (refusal) {
    case Refusal::NeedsNarrowing: return " without a cast, since that may lose information";
    case Refusal::ConstantOutOfRange: return ": the constant is out of range";
    case Refusal::NoBoxing: return ": Java 1.4 has no boxing";
    case Refusal::WrongWrapper: return ": a value boxes only to its own wrapper";
    case Refusal::UnboxingThenNarrowing: return ": an unboxed value is never narrowed";
    case Refusal::NeedsDowncast: return " without a cast";
    case Refusal::TypeArgumentsDiffer: return ": the type arguments differ";
    default: return "";
  }
}

RichText wordsFor(const cause::Inconvertible& error) {
  return phrase("{} cannot be converted to {}{}",
                {typeCode(error.from), typeCode(error.to), plain(remarkOn(error.refusal))});
}

RichText wordsFor(const cause::BadOperands& error) {
  std::vector<RichText> types;
  types.reserve(error.types.size());
  for (const Type& type : error.types) types.push_back(typeCode(type));
  return phrase(
      "{} does not take {}",
      {error.operatorToken.empty() ? plain("this operator") : code(error.operatorToken), listOf(types)});
}

RichText wordsFor(const cause::BadLiteral& literal) { return plain(literal.error.message); }

RichText wordsFor(const cause::NoOverload& error) {
  std::vector<std::string> names;
  for (const Type& type : error.arguments.value_or(std::vector<Type>())) names.push_back(typeName(type));
  return phrase(
      error.isAmbiguous ? "more than one {} takes {} equally well" : "no {} takes {}",
      {code(error.name), error.arguments ? code("(" + join(names, ", ") + ")") : plain("these arguments")});
}

RichText wordsFor(const cause::IncompatibleOperands& error) {
  return phrase("Java 1.4 has no type for a conditional of {} and {}",
                {typeCode(error.second), typeCode(error.third)});
}

RichText wordsFor(cause::VoidOperand /*error*/) {
  return phrase("an operand of a conditional cannot be `void`");
}

RichText wordsFor(cause::FunctionWithoutInterface /*error*/) {
  return plain("a lambda or method reference needs a functional interface as its target");
}

RichText wordsFor(cause::VarOfNull /*error*/) { return phrase("`var` cannot take its type from `null`"); }

std::string missingSupertypeWords(const UnknownReason& reason) {
  return concat({"cannot find ", reason.name.empty() ? "" : quoteInput(reason.name) + ", ", "a supertype of ",
                 quoteInput(reason.subtype),
                 reason.member.empty() ? "" : ", which may declare " + quoteInput(reason.member)});
}

std::string missingWords(const UnknownReason& reason) {
  const std::string name = quoteInput(reason.name);
  switch (reason.missing) {
    case Missing::Name: return "cannot find " + name;
    case Missing::Method: return concat({"cannot find the method ", name, " for these arguments"});
    case Missing::Supertype: return missingSupertypeWords(reason);
    case Missing::TypeArguments: return "cannot infer the type arguments of " + name;
    case Missing::Type:
      return concat({"the type of ", reason.name.empty() ? "an operand" : name, " is not known"});
    case Missing::EnclosingMethod: return "the method around this `return` is not shown";
    case Missing::Target: return "it takes its type from a target that is not known";
    case Missing::InferredTarget: return "cannot infer the type of its target";
    case Missing::Constancy:
      return "cannot tell whether an operand is a constant, since a name in it cannot be found";
    case Missing::SoundOperand: return "it has a syntax error";
    case Missing::SoundStatement: return "its statement has a syntax error";
    case Missing::Effort: break;
  }
  return "its operands' types are too complex to work out";
}

}  // namespace

RichText describe(const CompileError& error) {
  return std::visit([](const auto& cause) { return wordsFor(cause); }, error.cause);
}

std::string describe(const UnknownReason& reason) {
  const bool namesTarget = reason.missing == Missing::Target || reason.missing == Missing::InferredTarget;
  return (reason.isOfTarget && !namesTarget ? "it takes its type from its target: " : "") +
         missingWords(reason);
}

}  // namespace jternary::semantics
