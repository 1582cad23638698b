#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/base/rich_text.h"
#include "core/conditional/derivation.h"

namespace jternary {

struct Citation {
  /// "JLS 15.25.2", "CERT rule 10".
  std::string label;
  std::string url;
};

enum class StepRole : std::uint8_t {
  Fact,
  /// A rule that did not apply; shown quietly.
  Skipped,
  /// The rule that gave the type; stands out.
  Deciding,
  /// The reason the code does not compile.
  Error
};

struct Step {
  StepRole role = StepRole::Fact;
  /// A few words: "Same type?".
  RichText title;
  RichText text;
  /// The section number alone.
  std::string jls;
  std::vector<Citation> citations = {};
  /// The explanation's diagram belongs under this step.
  bool hasDiagram = false;
};

/// One conversion on a value's way: `'A'` -widen-> `65`.
struct Hop {
  /// "unbox", "widen", "narrow", "box", ...
  std::string conversion;
  std::string type;
  /// As a literal, or the exception's name.
  std::string value;
  bool throws = false;
};

/// The end of a branch.
struct Ending {
  /// "prints 65", "gives 1.0 (Double)", "throws NullPointerException", "does not compile".
  RichText summary;
  bool compiles = true;
  /// The exception's qualified name.
  std::optional<std::string> throws;
  std::string text;
  /// Nothing for null.
  std::optional<std::string> className;
  std::optional<std::string> overload;
};

struct BranchStory {
  /// The operand's type and value. The value is a literal that `TYPE=VALUE` accepts.
  std::string type;
  std::string value;
  std::vector<Hop> hops;
  Ending ending;
  Ending ifElse;
  bool differsFromIfElse = false;
};

/// Where two hierarchies meet. At most four nodes a row.
struct Diagram {
  enum class Role : std::uint8_t { Operand, Between, Meeting, Above };
  struct Node {
    std::string label;
    Role role = Role::Between;
    /// Row 0 is the top. A row's nodes are listed from left to right.
    std::size_t row = 0;
  };
  /// Positions in `nodes`.
  struct Edge {
    std::size_t subtype = 0;
    std::size_t supertype = 0;
  };
  std::vector<Node> nodes;
  std::vector<Edge> edges;
};

struct Alert {
  RichText text;
  /// False if it takes other values than the current ones.
  bool happensNow = true;
};

struct FixText {
  std::string title;
  /// To copy. It may have several lines.
  std::string code;
  RichText note;
};

/// All that is said about one conditional or one conversion, in reading order.
struct Explanation {
  /// Names the case: "c ? char : int is int".
  std::string title;
  /// "c ? char : int", "int → float".
  std::string subject;
  bool compiles = true;
  /// Empty if there is none.
  std::string type;
  std::string shortType;
  /// What the grid shows. It differs from `type` for a poly expression.
  std::string standaloneType;
  /// The rule of the conditional alone, which colours its cell.
  std::optional<Rule> rule;
  std::optional<int> certRule;
  std::optional<std::string> overload;

  /// One sentence.
  RichText answer;
  /// The case as Java: declarations, then one statement. One entry a line.
  std::vector<std::string> code;
  std::vector<Alert> surprises;
  /// Said in place of surprises where there are none.
  RichText reassurance;
  std::vector<Step> steps;
  std::optional<Diagram> diagram;
  /// When true, then when false. A conversion has one, with no if/else.
  std::vector<BranchStory> branches;
  std::vector<FixText> fixes;
  /// Other editions that answer otherwise, and footnotes.
  std::vector<RichText> notes;
};

}  // namespace jternary
