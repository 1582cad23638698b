#include "core/explain/render/json.h"

#include <array>
#include <nlohmann/json.hpp>

#include "core/explain/legend.h"

namespace jternary {
namespace {

/// Fields are set one at a time: nested initializer lists compile to several times the code.
void setText(Json& object, const char* key, std::string_view text) { object[key] = std::string(text); }
void setFlag(Json& object, const char* key, bool flag) { object[key] = flag; }
void setJson(Json& object, const char* key, Json value) { object[key] = std::move(value); }

template <typename T>
void setOrNull(Json& object, const char* key, const std::optional<T>& value) {
  setJson(object, key, value ? Json(*value) : Json());
}

void setTypeOrNull(Json& object, const char* key, const std::string& type) {
  setJson(object, key, type.empty() ? Json() : Json(type));
}

void setRule(Json& object, std::optional<Rule> rule) {
  setJson(object, "rule", rule ? Json(std::string(legendEntry(*rule).id)) : Json());
}

/// An array with one object for each item, filled in by `fill`.
template <typename List, typename Fill>
Json objectsOf(const List& items, Fill fill) {
  Json array = Json::array();
  for (const auto& item : items) {
    Json object;
    fill(object, item);
    array.push_back(std::move(object));
  }
  return array;
}

std::string_view roleName(StepRole role) {
  constexpr std::array<std::string_view, 4> kNames{"fact", "skipped", "deciding", "error"};
  return kNames[static_cast<std::size_t>(role)];
}

Json publicEnding(const Ending& ending) {
  Json object;
  if (!ending.compiles) return object;
  if (ending.throws) {
    setText(object, "throws", *ending.throws);
  } else {
    setText(object, "text", ending.text);
    setOrNull(object, "class", ending.className);
  }
  return object;
}

Json publicIfElse(const Ending& ending) {
  Json object = publicEnding(ending);
  if (ending.overload) setText(object, "overload", *ending.overload);
  return object;
}

Json displayEnding(const Ending& ending) {
  Json object;
  setJson(object, "summary", toJson(ending.summary));
  setFlag(object, "compiles", ending.compiles);
  setOrNull(object, "throws", ending.throws);
  setText(object, "text", ending.text);
  setOrNull(object, "className", ending.className);
  setOrNull(object, "overload", ending.overload);
  return object;
}

void fillDisplayStep(Json& object, const Step& step) {
  setText(object, "role", roleName(step.role));
  setJson(object, "title", toJson(step.title));
  setJson(object, "text", toJson(step.text));
  setText(object, "jls", step.jls);
  setJson(object, "citations", objectsOf(step.citations, [](Json& link, const Citation& citation) {
            setText(link, "label", citation.label);
            setText(link, "url", citation.url);
          }));
  setFlag(object, "hasDiagram", step.hasDiagram);
}

void fillDisplayBranch(Json& object, const BranchStory& story) {
  setText(object, "type", story.type);
  setText(object, "value", story.value);
  setJson(object, "hops", objectsOf(story.hops, [](Json& entry, const Hop& hop) {
            setText(entry, "conversion", hop.conversion);
            setText(entry, "type", hop.type);
            setText(entry, "value", hop.value);
            setFlag(entry, "throws", hop.throws);
          }));
  setJson(object, "ending", displayEnding(story.ending));
  setJson(object, "ifElse", displayEnding(story.ifElse));
  setFlag(object, "differsFromIfElse", story.differsFromIfElse);
}

Json displayDiagram(const Diagram& diagram) {
  Json object;
  setJson(object, "nodes", objectsOf(diagram.nodes, [](Json& entry, const Diagram::Node& node) {
            constexpr std::array<std::string_view, 4> kRoles{"operand", "between", "meeting", "above"};
            setText(entry, "label", node.label);
            setText(entry, "role", kRoles[static_cast<std::size_t>(node.role)]);
            setJson(entry, "row", node.row);
          }));
  setJson(object, "edges", objectsOf(diagram.edges, [](Json& entry, const Diagram::Edge& edge) {
            setJson(entry, "subtype", edge.subtype);
            setJson(entry, "supertype", edge.supertype);
          }));
  return object;
}

Json displayOf(const Explanation& explanation) {
  Json object;
  setText(object, "title", explanation.title);
  setText(object, "subject", explanation.subject);
  setFlag(object, "compiles", explanation.compiles);
  setText(object, "type", explanation.type);
  setText(object, "shortType", explanation.shortType);
  setText(object, "standaloneType", explanation.standaloneType);
  setRule(object, explanation.rule);
  setOrNull(object, "certRule", explanation.certRule);
  setOrNull(object, "overload", explanation.overload);
  setJson(object, "answer", toJson(explanation.answer));
  setJson(object, "code", explanation.code);
  setJson(object, "surprises", objectsOf(explanation.surprises, [](Json& entry, const Alert& surprise) {
            setJson(entry, "text", toJson(surprise.text));
            setFlag(entry, "happensNow", surprise.happensNow);
          }));
  setJson(object, "reassurance", toJson(explanation.reassurance));
  setJson(object, "steps", objectsOf(explanation.steps, fillDisplayStep));
  setJson(object, "diagram", explanation.diagram ? displayDiagram(*explanation.diagram) : Json());
  setJson(object, "branches", objectsOf(explanation.branches, fillDisplayBranch));
  setJson(object, "fixes", objectsOf(explanation.fixes, [](Json& entry, const FixText& fix) {
            setText(entry, "title", fix.title);
            setText(entry, "code", fix.code);
            setJson(entry, "note", toJson(fix.note));
          }));
  setJson(object, "notes",
          objectsOf(explanation.notes, [](Json& entry, const RichText& note) { entry = toJson(note); }));
  return object;
}

void setBranches(Json& object, const std::vector<BranchStory>& branches) {
  Json ifElse;
  Json operands;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    const char* key = i == 0 ? "whenTrue" : "whenFalse";
    setJson(object, key, publicEnding(branches[i].ending));
    setJson(ifElse, key, publicIfElse(branches[i].ifElse));
    Json operand;
    setText(operand, "type", branches[i].type);
    setText(operand, "value", branches[i].value);
    setJson(operands, i == 0 ? "second" : "third", std::move(operand));
  }
  setJson(object, "ifElse", std::move(ifElse));
  setJson(object, "operands", std::move(operands));
}

}  // namespace

Json toJson(const RichText& text) {
  return objectsOf(text, [](Json& object, const Span& span) {
    setText(object, "text", span.text);
    setFlag(object, "code", span.isCode);
  });
}

Json toJson(const Explanation& explanation, JsonDetail detail) {
  Json object;
  setFlag(object, "compiles", explanation.compiles);
  setTypeOrNull(object, "type", explanation.type);
  setTypeOrNull(object, "standaloneType", explanation.standaloneType);
  setRule(object, explanation.rule);
  setOrNull(object, "certRule", explanation.certRule);
  if (explanation.overload) setText(object, "overload", *explanation.overload);
  setText(object, "answer", plainText(explanation.answer));
  setJson(object, "surprises", objectsOf(explanation.surprises, [](Json& entry, const Alert& surprise) {
            entry = plainText(surprise.text);
          }));
  setJson(object, "steps", objectsOf(explanation.steps, [](Json& entry, const Step& step) {
            setText(entry, "title", plainText(step.title));
            setText(entry, "text", plainText(step.text));
            setText(entry, "jls", step.jls);
            setText(entry, "role", roleName(step.role));
          }));
  setBranches(object, explanation.branches);
  setJson(object, "fixes", objectsOf(explanation.fixes, [](Json& entry, const FixText& fix) {
            setText(entry, "title", fix.title);
            setText(entry, "code", fix.code);
            setText(entry, "note", plainText(fix.note));
          }));
  setJson(object, "notes",
          objectsOf(explanation.notes, [](Json& entry, const RichText& note) { entry = plainText(note); }));
  if (detail == JsonDetail::WithDisplay) setJson(object, "display", displayOf(explanation));
  return object;
}

Json toJson(const Grid& grid) {
  Json object;
  setJson(object, "operands",
          objectsOf(grid.headers, [](Json& entry, const GridHeader& header) { entry = header.operand; }));
  std::size_t position = 0;
  setJson(object, "cells", objectsOf(grid.cells, [&](Json& entry, const GridCell& cell) {
            setText(entry, "second", grid.headers[position / grid.headers.size()].operand);
            setText(entry, "third", grid.headers[position % grid.headers.size()].operand);
            ++position;
            setFlag(entry, "compiles", cell.compiles);
            setTypeOrNull(entry, "type", cell.type);
            setRule(entry, cell.rule);
            setOrNull(entry, "certRule", cell.certRule);
            setFlag(entry, "mayThrow", cell.mayThrow);
            setFlag(entry, "changesValue", cell.changesValue);
            setFlag(entry, "changesClass", cell.changesClass);
          }));
  return object;
}

std::string writeJson(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace jternary
