#include <algorithm>

#include "core/base/text.h"
#include "core/explain/render/render.h"

namespace jternary {
namespace {

using Table = std::vector<std::vector<std::string>>;

constexpr std::string_view kMarksKey =
    "Rows are operand 2 and columns operand 3.\n"
    "! can throw where if/else does not   ~ can change a value or its text   - does not compile here\n";

Table tableOf(const Grid& grid, std::string (*cellText)(const GridCell&)) {
  Table table{{"operand 2 \\ 3"}};
  for (std::size_t row = 0; row < grid.headers.size(); ++row) {
    table.front().push_back(grid.headers[row].label);
    table.push_back({grid.headers[row].label});
    for (std::size_t column = 0; column < grid.headers.size(); ++column) {
      table.back().push_back(cellText(grid.at(row, column)));
    }
  }
  return table;
}

std::string markedType(const GridCell& cell) {
  if (!cell.compiles) return "-";
  return concat({cell.shortType, cell.mayThrow ? "!" : "", cell.changesValue ? "~" : ""});
}

std::string escapeEach(std::string_view text, std::string_view special, char escape) {
  std::string out;
  for (const char c : text) {
    if (special.find(c) != std::string_view::npos) out += escape;
    out += c;
  }
  return out;
}

}  // namespace

std::string renderText(const Grid& grid) {
  const Table table = tableOf(grid, markedType);
  std::vector<std::size_t> widths(table.front().size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], toUtf16(row[i]).size());
  }
  std::string out;
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      out += row[i] + (i + 1 < row.size() ? std::string(widths[i] + 2 - toUtf16(row[i]).size(), ' ') : "\n");
    }
  }
  return concat({out, "\n", kMarksKey});
}

std::string renderMarkdown(const Grid& grid) {
  Table table = tableOf(grid, [](const GridCell& cell) { return cell.compiles ? cell.shortType : "-"; });
  table.insert(table.begin() + 1, std::vector<std::string>(table.front().size(), "---"));
  std::string out;
  for (auto& row : table) {
    for (std::string& cell : row) cell = escapeEach(cell, "\\`*_[<|", '\\');
    out += concat({"| ", join(row, " | "), " |\n"});
  }
  return out;
}

std::string renderCsv(const Grid& grid) {
  std::string out;
  for (auto& row :
       tableOf(grid, [](const GridCell& cell) { return cell.compiles ? cell.type : "does not compile"; })) {
    for (std::string& cell : row) {
      if (cell.find_first_of(",\"\r\n") != std::string::npos)
        cell = concat({"\"", escapeEach(cell, "\"", '"'), "\""});
    }
    out += join(row, ",") + "\n";
  }
  return out;
}

}  // namespace jternary
