#include "core/base/text.h"
#include "core/explain/render/render.h"

namespace jternary {
namespace {

std::string_view branchLabel(const Explanation& explanation, std::size_t position) {
  if (explanation.branches.size() == 1) return "Value";
  return position == 0 ? "When true" : "When false";
}

RichText branchLine(const BranchStory& story) {
  RichText line = code(story.type == story.value ? story.value : story.type + " " + story.value);
  for (const Hop& hop : story.hops) {
    if (!hop.throws)
      append(line, phrase(" → {} {}", {plain(hop.conversion), code(hop.type + " " + hop.value)}));
  }
  append(line, phrase(": {}", {story.ending.summary}));
  if (story.differsFromIfElse) append(line, phrase(" (if/else {})", {story.ifElse.summary}));
  return line;
}

RichText stepLine(const Step& step) {
  return phrase(plainText(step.title).ends_with('?') ? "{} {}" : "{}. {}", {step.title, step.text});
}

/// A run of backticks longer than any in the text, so that the text cannot end it.
std::string fenceFor(std::string_view text, std::size_t shortest) {
  std::string fence(shortest, '`');
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fence;
}

std::string markdownOf(const RichText& text) {
  std::string out;
  for (const Span& span : text) {
    if (span.isCode) {
      const std::string fence = fenceFor(span.text, 1);
      const std::string_view gap = fence.size() > 1 ? " " : "";
      out += concat({fence, gap, span.text, gap, fence});
      continue;
    }
    for (const char c : span.text) {
      if (std::string_view("\\`*_[]<>&|~").find(c) != std::string_view::npos) out += '\\';
      out += c;
    }
  }
  return out;
}

std::string javaBlock(const std::string& code) {
  const std::string fence = fenceFor(code, 3);
  return concat({fence, "java\n", code, "\n", fence, "\n\n"});
}

std::string indented(std::string_view text) {
  std::string out;
  for (const std::string_view line : split(text, '\n')) out += concat({"    ", line, "\n"});
  return out;
}

}  // namespace

std::string renderText(const Explanation& explanation) {
  std::string out = concat({explanation.title, "\n\n", indented(join(explanation.code, "\n")), "\n",
                            plainText(explanation.answer), "\n"});
  for (const Alert& surprise : explanation.surprises) out += concat({"! ", plainText(surprise.text), "\n"});
  if (!explanation.reassurance.empty()) out += plainText(explanation.reassurance) + "\n";
  out += '\n';
  for (std::size_t i = 0; i < explanation.steps.size(); ++i) {
    std::vector<std::string> labels;
    for (const Citation& citation : explanation.steps[i].citations) labels.push_back(citation.label);
    out += concat({std::to_string(i + 1), ". ", plainText(stepLine(explanation.steps[i])), " [",
                   join(labels, ", "), "]\n"});
  }
  for (std::size_t i = 0; explanation.compiles && i < explanation.branches.size(); ++i) {
    out += concat({i == 0 ? "\n" : "", branchLabel(explanation, i), ": ",
                   plainText(branchLine(explanation.branches[i])), "\n"});
  }
  for (const FixText& fix : explanation.fixes) {
    out += concat({"\nFix: ", fix.title, ". ", plainText(fix.note), "\n", indented(fix.code)});
  }
  for (const RichText& note : explanation.notes) {
    out += concat({&note == explanation.notes.data() ? "\n" : "", "Note: ", plainText(note), "\n"});
  }
  return out;
}

std::string renderMarkdown(const Explanation& explanation, std::string_view permalink) {
  std::string out =
      concat({javaBlock(join(explanation.code, "\n")), "**", markdownOf(explanation.answer), "**\n\n"});
  for (const Alert& surprise : explanation.surprises)
    out += concat({"> ", markdownOf(surprise.text), "\n\n"});
  if (!explanation.reassurance.empty()) out += markdownOf(explanation.reassurance) + "\n\n";
  for (std::size_t i = 0; i < explanation.steps.size(); ++i) {
    std::vector<std::string> links;
    for (const auto& [label, url] : explanation.steps[i].citations)
      links.push_back(concat({"[", label, "](", url, ")"}));
    out += concat({std::to_string(i + 1), ". ", markdownOf(stepLine(explanation.steps[i])), " (",
                   join(links, ", "), ")\n"});
  }
  out += '\n';
  for (std::size_t i = 0; explanation.compiles && i < explanation.branches.size(); ++i) {
    out += concat({"- ", branchLabel(explanation, i), ": ", markdownOf(branchLine(explanation.branches[i])),
                   i + 1 == explanation.branches.size() ? "\n\n" : "\n"});
  }
  for (const FixText& fix : explanation.fixes) {
    out += concat({"**", fix.title, ".** ", markdownOf(fix.note), "\n\n", javaBlock(fix.code)});
  }
  for (const RichText& note : explanation.notes) out += markdownOf(note) + "\n\n";
  if (!permalink.empty()) out += concat({"[Open in jternary](<", permalink, ">)\n\n"});
  out.pop_back();
  return out;
}

}  // namespace jternary
