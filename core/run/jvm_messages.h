#pragma once

#include <string>

#include "core/run/classes.h"

// The words of the JVM's own exceptions.
namespace jternary::run {

/// `Cannot invoke "String.length()"`. The receiver is the type before the dot, if any.
std::string cannotInvoke(const MethodSymbol& method, const Type& receiver);
/// `Cannot invoke "java.lang.Integer.intValue()"`.
std::string cannotUnbox(Primitive type);
/// The type whose wrapper's method javac calls to make `target` of the expression.
Primitive unboxedAs(const Node& expression, const semantics::TypedFile& file, Primitive target);
/// Whether the JVM's message about this null would hold a name that javac made up, such as `val$count`.
bool wouldNameGeneratedCode(const Node& expression, const semantics::TypedFile& file);
/// ` because "total" is null`, with locals named as after `javac -g`. Empty where the JVM gives no reason.
std::string becauseNull(const Node& expression, const semantics::TypedFile& file);

std::string cannotCast(const RuntimeClass& from, const RuntimeClass& to);

}  // namespace jternary::run
