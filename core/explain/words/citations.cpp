#include "core/explain/words/citations.h"

#include <array>
#include <utility>

#include "core/base/text.h"

namespace jternary {
namespace {

constexpr std::string_view kJlsLabel = "JLS ";

/// A section of today's JLS with all below it, and where the older books have the same.
struct Renumbering {
  std::string_view today;
  std::string_view java7;
  std::string_view java4;
};

constexpr std::array<Renumbering, 14> kRenumberings{{
    {"4.10.4", "15.12.2.7", "15.25"},
    {"5.1.4", "5.1.4", "5.1.3"},
    {"5.1.5", "5.1.5", "5.1.4"},
    {"5.1.6", "5.1.6", "5.1.5"},
    {"5.1.9", "5.1.9", "5.1.4"},
    {"5.1.10", "5.1.10", "5.1"},
    {"5.1.11", "5.1.11", "5.1.6"},
    {"5.1.12", "5.1.12", "5.1.7"},
    {"5.6", "5.6.2", "5.6.2"},
    {"15.12.2.2", "15.12.2.2", "15.12.2.1"},
    {"15.12.2.3", "15.12.2.3", "15.12.2.1"},
    {"15.12.2.4", "15.12.2.4", "15.12.2.1"},
    {"15.12.2.5", "15.12.2.5", "15.12.2.2"},
    {"15.25", "15.25", "15.25"},
}};

std::string sectionIn(Edition edition, std::string_view section) {
  for (const Renumbering& entry : kRenumberings) {
    if (section == entry.today || section.starts_with(concat({entry.today, "."})))
      return std::string(edition == Edition::Java7 ? entry.java7 : entry.java4);
  }
  return std::string(section);
}

std::string oracleUrl(std::string_view release, std::string_view section) {
  return concat({"https://docs.oracle.com/javase/specs/jls/", release, "/html/jls-",
                 section.substr(0, section.find('.')), ".html#jls-", section});
}

/// Oracle no longer hosts the second edition, and its anchors are arbitrary numbers.
std::string secondEditionUrl(std::string_view section) {
  return concat({"https://web.archive.org/web/2010/http://java.sun.com/docs/books/jls/second_edition/html/",
                 section.starts_with("5.") ? "conversions.doc.html" : "expressions.doc.html",
                 section == "15.25" ? "#290293" : "", section == "5.6.2" ? "#170983" : ""});
}

Citation olderCitation(Edition edition, std::string_view section) {
  if (edition == Edition::Java7) return {concat({"JLS (Java 7) ", section}), oracleUrl("se7", section)};
  return {concat({"JLS (2nd ed.) ", section}), secondEditionUrl(section)};
}

}  // namespace

Citation jlsCitation(std::string_view section) {
  return {concat({kJlsLabel, section}), oracleUrl("se17", section)};
}

Citation certCitation(int rule) {
  return {"CERT rule " + std::to_string(rule),
          "https://cmu-sei.github.io/secure-coding-standards/sei-cert-oracle-coding-standard-for-java/"
          "recommendations/expressions-exp/exp55-j"};
}

const Term* sourceOf(const Citation& citation) {
  return findTerm(citation.label.substr(0, citation.label.find(' ')));
}

Step citedStep(StepRole role, RichText title, RichText text, std::string_view section) {
  return {role, std::move(title), std::move(text), std::string(section), {jlsCitation(section)}};
}

void citeEdition(std::vector<Step>& steps, Edition edition) {
  if (edition == Edition::Java8) return;
  for (Step& step : steps) {
    step.jls = sectionIn(edition, step.jls);
    for (Citation& citation : step.citations) {
      if (citation.label.starts_with(kJlsLabel))
        citation = olderCitation(edition, sectionIn(edition, citation.label.substr(kJlsLabel.size())));
    }
  }
}

}  // namespace jternary
