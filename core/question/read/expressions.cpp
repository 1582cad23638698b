#include "core/question/read/expressions.h"

#include "core/base/text.h"
#include "core/question/instances.h"
#include "core/question/read/token_stream.h"
#include "core/question/read/types.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/values/literals.h"

namespace jternary {
namespace {

std::string takeDottedName(TokenStream& tokens) {
  std::string name(tokens.next());
  while (tokens.take(".")) name += concat({".", tokens.next()});
  return name;
}

KnownExpression instanceExpression(const Instance& instance) {
  return {{instance.runtimeClass}, instance, instance.code};
}

/// Its functions are named after the grammar of JLS 15.
class ExpressionReader {
public:
  using Read = Result<KnownExpression>;

  explicit ExpressionReader(std::string_view text) : tokens_(text) {}

  Read whole() {
    Read read = conditional(0);
    if (read && !tokens_.atEnd()) return tokens_.expected("an operator or the end");
    return read;
  }

private:
  Read conditional(int depth) {
    Read condition = binary(1, depth);
    if (!condition || !tokens_.take("?")) return condition;
    Read second = conditional(depth + 1);
    if (!second) return second;
    if (!tokens_.take(":")) return tokens_.expected("\":\"");
    Read third = conditional(depth + 1);
    return third ? conditionalExpression(*condition, *second, *third) : third;
  }

  Read binary(int lowestPrecedence, int depth) {
    Read left = unary(depth, false);
    while (left) {
      const std::optional<BinaryOperator> op = binaryOperatorSpelled(tokens_.peek());
      if (!op || precedence(*op) < lowestPrecedence) break;
      tokens_.next();
      Read right = binary(precedence(*op) + 1, depth);
      left = right ? binaryExpression(*op, *left, *right) : right;
    }
    return left;
  }

  Read unary(int depth, bool afterMinus) {
    if (depth > kDeepestScenarioNesting) return nestedTooDeeply();
    if (unaryOperatorSpelled(tokens_.peek())) {
      const std::string_view token = tokens_.next();
      Read operand = unary(depth + 1, token == "-");
      return operand ? unaryExpression(token, *operand) : operand;
    }
    if (!tokens_.take("(")) return primary(depth, afterMinus);
    if (!startsLikeExpression(tokens_.rest()) && !tokens_.atEnd()) return cast(depth);
    Read inner = closedBy(")", depth);
    if (inner) {
      inner->code = concat({"(", inner->code, ")"});
      inner->bindsLoosely = false;
    }
    return inner;
  }

  Read cast(int depth) {
    const Result<Type> target = readType(tokens_);
    if (!target) return target.error();
    if (!tokens_.take(")")) return tokens_.expected("\")\"");
    if (!target->isPrimitive() && (tokens_.peek() == "-" || tokens_.peek() == "+")) {
      return Error{"a signed number needs parentheses after a cast to a class, as in (Object) (-1)"};
    }
    Read operand = unary(depth + 1, false);
    return operand ? castExpression(*target, *operand) : operand;
  }

  Read primary(int depth, bool afterMinus) {
    if (tokens_.take("null")) return KnownExpression{{Type::nullType()}, NullValue{}, "null"};
    if (tokens_.take("new")) return creation(depth);
    const std::string_view token = tokens_.peek();
    if (tokens_.atIdentifier() && token != "true" && token != "false") return member(depth);
    if (token.empty() || (!tokens_.atIdentifier() && token.find_first_of("0123456789.'\"") != 0)) {
      return tokens_.expected("a value");
    }
    const Result<Constant> literal = readLiteral(tokens_.next(), afterMinus);
    if (!literal) return literal.error();
    if (typeOf(*literal) == stringType() && tokens_.take(".")) {
      if (!tokens_.take("toCharArray") || !tokens_.take("(") || !tokens_.take(")"))
        return tokens_.expected("toCharArray()");
      return instanceExpression(charArrayOf(stringOf(*literal)));
    }
    return constantExpression(*literal, std::string(token));
  }

  Read member(int depth) {
    const std::string name = takeDottedName(tokens_);
    const std::size_t dot = name.rfind('.');
    if (dot == std::string::npos) {
      return Error{quoteInput(name) + " is not a value; write a literal such as 1, 'a' or \"text\""};
    }
    const Result<Type> owner = readType(name.substr(0, dot));
    if (!owner) return owner.error();
    const std::string memberName = name.substr(dot + 1);
    if (memberName != "valueOf" || !tokens_.take("(")) return staticField(*owner, memberName);
    Read argument = closedBy(")", depth);
    return argument ? valueOfCall(*owner, *argument) : argument;
  }

  Read creation(int depth) {
    const std::string name = takeDottedName(tokens_);
    const Result<Type> type = readType(name);
    if (!type) return type.error();
    if (tokens_.take("[")) return arrayCreation(*type, depth);
    if (tokens_.take("<") && !tokens_.take(">")) return tokens_.expected("\"<>\"");
    if (!tokens_.take("(")) return tokens_.expected("\"(\" or \"[\"");
    std::optional<Instance> instance;
    if (tokens_.take(")")) {
      instance = newEmptyInstance(*type);
    } else {
      Read argument = closedBy(")", depth);
      if (!argument) return argument;
      if (isWrapper(*type)) return valueOfCall(*type, *argument);
      if (argument->type == stringType() && argument->constant)
        instance = newTextInstance(*type, stringOf(*argument->constant));
    }
    if (instance) return instanceExpression(*instance);
    return Error{
        concat({"this new ", name, " cannot be evaluated here; write the type alone, or ", name, "=null"})};
  }

  Read arrayCreation(const Type& element, int depth) {
    constexpr std::int64_t kLongestArray = 100;
    Read length = closedBy("]", depth);
    if (!length) return length;
    const std::int64_t count =
        length->type.is(Primitive::Int) ? std::get<PrimitiveValue>(length->value).asLong() : -1;
    if (count < 0 || count > kLongestArray)
      return Error{"an array's length must be an int from 0 to 100 here"};
    Type type = Type::arrayOf(element);
    while (tokens_.take("[")) {
      if (!tokens_.take("]")) return tokens_.expected("\"]\"");
      if (++depth > kDeepestScenarioNesting) return nestedTooDeeply();
      type = Type::arrayOf(type);
    }
    return instanceExpression(newArray(type, static_cast<std::int32_t>(count)));
  }

  Read closedBy(std::string_view closer, int depth) {
    Read inner = conditional(depth + 1);
    if (inner && !tokens_.take(closer)) return tokens_.expected(quoteInput(closer));
    return inner;
  }

  TokenStream tokens_;
};

}  // namespace

bool startsLikeExpression(std::string_view text) {
  TokenStream tokens(text);
  if (!tokens.atIdentifier()) return true;
  const std::string name = takeDottedName(tokens);
  if (name == "null" || name == "true" || name == "false" || name == "new" || tokens.peek() == "(")
    return true;
  // `Integer.MAX_VALUE` is a member of a class, and `Map.Entry` is a class itself.
  const std::size_t dot = name.rfind('.');
  if (dot == std::string::npos || readType(name)) return false;
  const Result<Type> owner = readType(name.substr(0, dot));
  return owner && (isWrapper(*owner) || *owner == libraryType("java.lang.Math"));
}

Result<KnownExpression> readExpression(std::string_view text) {
  if (auto error = checkLength(text)) return *error;
  return ExpressionReader(text).whole();
}

}  // namespace jternary
