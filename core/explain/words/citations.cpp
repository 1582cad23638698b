#include "core/explain/words/citations.h"

#include <utility>

#include "core/base/text.h"

namespace jternary {
namespace {

Citation citationIn(std::string_view release, std::string_view section) {
  return {concat({"JLS ", section}),
          concat({"https://docs.oracle.com/javase/specs/jls/", release, "/html/jls-",
                  section.substr(0, section.find('.')), ".html#jls-", section})};
}

}  // namespace

Citation jlsCitation(std::string_view section) { return citationIn("se17", section); }

Citation certCitation(int rule) {
  return {"CERT rule " + std::to_string(rule),
          "https://wiki.sei.cmu.edu/confluence/display/java/"
          "EXP55-J.+Use+the+same+type+for+the+second+and+third+operands+in+conditional+expressions"};
}

Step citedStep(StepRole role, RichText title, RichText text, std::string_view section) {
  return {role, std::move(title), std::move(text), std::string(section), {jlsCitation(section)}};
}

void citeEdition(Step& step, Edition edition) {
  if (edition == Edition::Java8 || !step.jls.starts_with("15.25")) return;
  step.jls = "15.25";
  step.citations.front() = citationIn("se7", step.jls);
}

}  // namespace jternary
