#include "ui/cli/sarif.h"

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/report_json.h"

namespace jternary::cli {
namespace {

std::string uriOf(std::string_view path) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  while (path.starts_with("./")) path.remove_prefix(2);
  std::string uri = path.starts_with('/') ? "file://" : "";
  for (const char character : path) {
    const auto byte = static_cast<unsigned char>(character);
    if (std::isalnum(byte) != 0 || contains(std::string_view("/-._~"), character)) {
      uri += character;
    } else {
      uri += {'%', kDigits[byte >> 4U], kDigits[byte & 0xFU]};
    }
  }
  return uri;
}

/// In a message, brackets would make a link of the user's code (SARIF 3.11.6), and braces a placeholder
/// (3.11.5).
Json sarifMessage(std::string_view text, std::string_view link = {}) {
  std::string escaped;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (text.substr(index).starts_with("](")) escaped += '\\';
    if (text[index] == '{' || text[index] == '}') escaped += text[index];
    escaped += text[index];
  }
  if (!link.empty()) escaped += concat({" [See why](", link, ")"});
  Json json;
  json["text"] = escaped;
  return json;
}

Json sarifRule(const findings::FindingKind& kind) {
  Json json;
  json["id"] = kind.name;
  json["shortDescription"]["text"] = kind.summary;
  json["help"]["text"] = kind.explanation;
  json["help"]["markdown"] = concat({kind.explanation, "\n\n```java\n", kind.example, "\n```"});
  json["defaultConfiguration"]["level"] = findings::severityName(kind.severity);
  return json;
}

class SarifFile {
public:
  explicit SarifFile(const CheckedFile& file) : lines_(file.text), uri_(uriOf(file.name)) {}

  Json result(const report::ConditionalReport& conditional, const findings::Finding& finding,
              std::string_view playground) const {
    const auto kinds = findings::findingKinds();
    Json json;
    json["ruleId"] = finding.rule();
    json["ruleIndex"] = std::find(kinds.begin(), kinds.end(), finding.kind) - kinds.begin();
    json["level"] = findings::severityName(finding.severity());
    json["message"] = sarifMessage(backtickedText(finding.message), playgroundLink(conditional, playground));
    json["locations"][0] = location(conditional.questionMark);
    json["relatedLocations"][0] = location(finding.range);
    if (finding.fix) json["fixes"][0] = fix(*finding.fix);
    return json;
  }

  Json notification(const report::Problem& problem) const {
    Json json;
    json["level"] = "error";
    json["message"] = sarifMessage(problem.message);
    json["locations"][0] = location(problem.range);
    return json;
  }

private:
  Json region(syntax::Range range) const {
    const syntax::Position begin = lines_.positionOf(range.begin);
    const syntax::Position end = lines_.positionOf(range.end);
    Json json;
    json["startLine"] = begin.line;
    json["startColumn"] = begin.column;
    json["endLine"] = end.line;
    json["endColumn"] = end.column;
    return json;
  }

  Json location(syntax::Range range) const {
    Json json;
    json["physicalLocation"]["artifactLocation"]["uri"] = uri_;
    json["physicalLocation"]["region"] = region(range);
    return json;
  }

  Json fix(const findings::SourceFix& sourceFix) const {
    Json json;
    json["description"] = sarifMessage(sourceFix.title);
    Json& change = json["artifactChanges"][0];
    change["artifactLocation"]["uri"] = uri_;
    for (const findings::TextEdit& edit : sourceFix.edits) {
      Json replacement;
      replacement["deletedRegion"] = region(edit.range);
      replacement["insertedContent"]["text"] = edit.text;
      change["replacements"].push_back(std::move(replacement));
    }
    return json;
  }

  syntax::LineMap lines_;
  std::string uri_;
};

}  // namespace

std::string renderSarif(const std::vector<CheckedFile>& files, std::string_view playground) {
  Json results = Json::array();
  Json notifications = Json::array();
  for (const CheckedFile& file : files) {
    const SarifFile sarif(file);
    for (const report::ConditionalReport& conditional : file.report.conditionals) {
      for (const findings::Finding& finding : conditional.findings)
        results.push_back(sarif.result(conditional, finding, playground));
    }
    for (const report::Problem& problem : file.report.problems)
      notifications.push_back(sarif.notification(problem));
  }
  Json log;
  log["$schema"] =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  log["version"] = "2.1.0";
  Json& run = log["runs"][0];
  run["tool"]["driver"]["name"] = "jternary";
  run["tool"]["driver"]["version"] = JTERNARY_VERSION;
  for (const findings::FindingKind* kind : findings::findingKinds())
    run["tool"]["driver"]["rules"].push_back(sarifRule(*kind));
  run["columnKind"] = "unicodeCodePoints";
  run["newlineSequences"] = Json::array({"\r\n", "\n", "\r"});
  run["invocations"][0]["executionSuccessful"] =
      !anyOf(files, [](const CheckedFile& file) { return file.isUnreadable(); });
  run["invocations"][0]["toolExecutionNotifications"] = std::move(notifications);
  run["results"] = std::move(results);
  return writeJson(log) + "\n";
}

}  // namespace jternary::cli
