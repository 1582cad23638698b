#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// The public C++ interface of jternary. Text is UTF-8, and `java` is a release number.
///
/// Each function returns the JSON that the command prints for the same question, or
/// `{ "error": "..." }` for input that it cannot take. They may be called from any threads at once. Those
/// that read source need a stack of 8 MB.
namespace jternary::api {

inline constexpr int kDefaultJava = 8;

/// `c ? second : third`: its type, the steps, and what each branch gives.
std::string explain(std::string_view second, std::string_view third, std::string_view context = "alone",
                    int java = kDefaultJava);

/// Every pair of the 20 standard operands.
std::string grid(std::string_view context = "alone", int java = kDefaultJava);

/// Every conditional of a source text, with its findings. `file` only labels the result.
std::string check(std::string_view source, int java = kDefaultJava, std::string_view file = "");

/// The steps for the conditional at `index` of what `check` lists.
std::string explainConditional(std::string_view source, std::size_t index, int java = kDefaultJava);

/// The type of an expression that cannot be resolved, as a what-if of `check` names it.
struct Assumption {
  std::string expression;
  std::string type;
};

/// The same two, with types for what the source does not declare.
std::string check(std::string_view source, int java, std::string_view file,
                  const std::vector<Assumption>& assume);
std::string explainConditional(std::string_view source, std::size_t index, int java,
                               const std::vector<Assumption>& assume);

/// Runs a small program.
std::string run(std::string_view source, int java = kDefaultJava);

/// `{ "text": "..." }` for a file in UTF-8, UTF-16 with a byte order mark, or Windows-1252.
std::string decode(std::string_view bytes);

}  // namespace jternary::api
