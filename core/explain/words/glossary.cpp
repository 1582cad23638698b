#include "core/explain/words/glossary.h"

#include <array>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"

namespace jternary {
namespace {

constexpr std::array<Term, 19> kGlossary{{
    {"operand", "operands|operand",
     "An operand is one of the two values that a conditional chooses between: `a` or `b` in `c ? a : b`."},
    {"primitive", "primitives|primitive",
     "A primitive is a plain value such as an `int`, a `char` or a `boolean`. It is not an object, and it "
     "cannot be `null`."},
    {"wrapper", "wrappers|wrapper",
     "A wrapper is an object that holds one primitive: an `Integer` holds an `int`. A variable of a wrapper "
     "type can be `null`."},
    {"boxing", "boxing|boxed|box",
     "Boxing puts a primitive into an object of its wrapper class. The compiler adds a call such as "
     "`Integer.valueOf(i)`."},
    {"unboxing", "unboxing|unboxed|unboxes|unbox",
     "Unboxing takes the primitive out of a wrapper. The compiler adds a call such as `a.intValue()`, which "
     "throws `NullPointerException` if `a` is `null`."},
    {"widening", "widening|widened|widen|wider",
     "Widening converts a number to a type with a larger range. The order is `byte`, `short`, `int`, `long`, "
     "`float`, `double`, and a `char` widens to `int`. Java does it without being asked."},
    {"narrowing", "narrowing|narrowed|narrow",
     "Narrowing converts a number to a type that may not hold it. That needs a cast, except for a constant "
     "that is known to fit."},
    {"promotion", "numeric promotion|promotion|promoted",
     "Promotion converts two numbers to one type: `double` if either is a `double`, or else `float`, or else "
     "`long`, or else `int`. Arithmetic does it too."},
    {"constant", "constant expression|constant",
     "A constant expression has a value that the compiler works out itself: `0`, `60 + 5`, or a `final` "
     "variable that is set to one. An ordinary variable is never one."},
    {"supertype", "supertypes|supertype",
     "A supertype of a class is a class that it extends or an interface that it implements. `Number` and "
     "`Object` are supertypes of `Integer`."},
    {"lub", "least upper bound|lub",
     "The least upper bound, or lub, of two types is the most specific type that both belong to. For "
     "`Integer` "
     "and `Double` it includes `Number`."},
    {"target", "target type|target",
     "The target is the variable or parameter that the value goes to. In `Object r = …`, the target type is "
     "`Object`."},
    {"poly", "poly expression",
     "A poly expression takes its type from the variable or parameter that it goes to. Since Java 8, a "
     "conditional of objects is one. A conditional of two numbers never is."},
    {"overload", "overloads|overload",
     "Overloads are methods with one name and different parameters. The compiler picks one by the type of "
     "the "
     "argument, before the program runs."},
    {"upcast", "upcast", "An upcast treats an object as one of its supertypes. The object stays the same."},
    {"downcast", "downcast",
     "A downcast treats an object as a more specific type. If it is not of that type, the JVM throws "
     "`ClassCastException`."},
    {"wildcard", "wildcard",
     "A wildcard is the `?` in a type such as `List<? extends Number>`. It stands for one type that is not "
     "known."},
    {"jls", "JLS", "The Java Language Specification, or JLS, is the book that defines Java."},
    {"cert", "CERT",
     "CERT publishes rules for safe Java. Its rule EXP55-J asks for the same type on both sides of the `:`, "
     "and has a numbered table of what happens otherwise."},
}};

bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// A sentence may start with the form, and so with its capital.
bool startsWithForm(std::string_view text, std::string_view form) {
  return text.size() >= form.size() &&
         (text.front() == form.front() || text.front() == form.front() - 'a' + 'A') &&
         text.substr(1).starts_with(form.substr(1)) &&
         (text.size() == form.size() || !isLetter(text[form.size()]));
}

struct Mention {
  const Term* term = nullptr;
  std::size_t size = 0;
};

Mention mentionAtStartOf(std::string_view text) {
  static const auto kForms = [] {
    std::vector<std::pair<std::string_view, const Term*>> forms;
    for (const Term& term : kGlossary) {
      for (const std::string_view form : split(term.forms, '|')) forms.emplace_back(form, &term);
    }
    return forms;
  }();
  // Every word of every sentence comes here, and its second letter rules out nearly all forms.
  const char second = text.size() > 1 ? text[1] : ' ';
  for (const auto& [form, term] : kForms) {
    if (form[1] == second && startsWithForm(text, form)) return {term, form.size()};
  }
  return {};
}

}  // namespace

std::span<const Term> glossary() { return {kGlossary.data(), kGlossary.size()}; }

const Term* findTerm(std::string_view words) {
  const Mention mention = mentionAtStartOf(words);
  return mention.size == words.size() ? mention.term : nullptr;
}

GlossedText gloss(const RichText& text) {
  GlossedText glossed;
  for (const Span& span : text) {
    const std::string_view words = span.text;
    std::size_t done = 0;
    for (std::size_t at = 0; !span.isCode && at < words.size(); ++at) {
      if (at < done || (at > 0 && isLetter(words[at - 1])) || !isLetter(words[at])) continue;
      const auto [term, size] = mentionAtStartOf(words.substr(at));
      const auto isSame = [found = term](const GlossedSpan& earlier) { return earlier.term == found; };
      if (term == nullptr || anyOf(glossed, isSame)) continue;
      if (at > done) glossed.push_back({std::string(words.substr(done, at - done))});
      glossed.push_back({std::string(words.substr(at, size)), false, term});
      done = at + size;
    }
    if (done < words.size()) glossed.push_back({std::string(words.substr(done)), span.isCode});
  }
  return glossed;
}

}  // namespace jternary
