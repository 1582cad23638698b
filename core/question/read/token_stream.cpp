#include "core/question/read/token_stream.h"

#include <algorithm>
#include <string>

#include "core/base/text.h"
#include "core/values/operators.h"

namespace jternary {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isWordCharacter(char c) {
  const bool isAscii = static_cast<unsigned char>(c) < 0x80;
  return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || !isAscii;
}

std::size_t quotedLength(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && text[length] != text.front()) length += text[length] == '\\' ? 2U : 1U;
  return std::min(length + 1, text.size());
}

std::size_t numberLength(std::string_view text) {
  const std::string_view exponentLetters = text.starts_with("0x") || text.starts_with("0X") ? "pP" : "eE";
  std::size_t length = 1;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    const bool isExponentSign =
        (c == '+' || c == '-') && exponentLetters.find(text[length - 1]) != std::string_view::npos;
    if (!isWordCharacter(c) && c != '.' && !isExponentSign) break;
  }
  return length;
}

std::size_t tokenLength(std::string_view text) {
  if (text.empty()) return 0;
  const char first = text.front();
  if (first == '"' || first == '\'') return quotedLength(text);
  if (isDigit(first) || (first == '.' && text.size() > 1 && isDigit(text[1]))) return numberLength(text);
  if (isWordCharacter(first)) {
    return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isWordCharacter) -
                                    text.begin());
  }
  for (std::size_t length = std::min<std::size_t>(3, text.size()); length > 1; --length) {
    const std::string_view token = text.substr(0, length);
    if (binaryOperatorSpelled(token) || token == "..." || token == "++" || token == "--") return length;
  }
  return 1;
}

}  // namespace

TokenStream::TokenStream(std::string_view text) : rest_(trim(text)) {}

std::string_view TokenStream::peek() const { return rest_.substr(0, tokenLength(rest_)); }

std::string_view TokenStream::next() {
  const std::string_view token = peek();
  skip(token.size());
  return token;
}

bool TokenStream::take(std::string_view token) {
  if (peek() != token) return false;
  skip(token.size());
  return true;
}

bool TokenStream::takeCharacter(char c) {
  if (!rest_.starts_with(c)) return false;
  skip(1);
  return true;
}

bool TokenStream::atIdentifier() const {
  return !atEnd() && isWordCharacter(rest_.front()) && !isDigit(rest_.front());
}

Error TokenStream::expected(std::string_view what) const {
  return {concat({"expected ", what, atEnd() ? ", but the text ends" : ", but found " + quoteInput(peek())})};
}

void TokenStream::skip(std::size_t length) { rest_ = trim(rest_.substr(length)); }

std::optional<Error> checkLength(std::string_view text) {
  if (text.size() <= kLongestScenarioText) return std::nullopt;
  return Error{"it is longer than " + std::to_string(kLongestScenarioText) + " bytes"};
}

Error nestedTooDeeply() {
  return {"it is nested more than " + std::to_string(kDeepestScenarioNesting) + " deep"};
}

}  // namespace jternary
