#pragma once

#include <string>
#include <vector>

namespace jternary::link {

enum class View { Grid, Code, Conversions, Examples };

/// Which rows and columns the grid shows.
enum class Show { All, Numeric, Primitives, References };

/// The context whose table the Conversions view shows.
enum class Kind { Assign, Invoke, Cast };

/// The branch that the picture follows. Auto is the one that has the most to show.
enum class Condition { Auto, True, False };

enum class Theme { System, Light, Dark };

/// Everything the page shows, as one value. docs/links.md describes the key of each member.
/// Operands, types and contexts are kept as text: core/question judges whether they are Java.
struct PageState {
  View view = View::Grid;
  std::string second = "char";
  std::string third = "int";
  std::string context = "alone";
  int java = 8;
  Condition condition = Condition::Auto;

  std::string example;  ///< The id of the example whose story is told, or empty.
  bool tour = false;    ///< That example is a puzzle of the tour.
  int guess = 0;        ///< The prediction that was chosen, from 1; 0 while the tour asks for one.

  std::string constant = "100";
  std::vector<std::string> extra;
  Show show = Show::All;
  std::string rule;  ///< The legend entry that is lit, or empty.
  int step = 0;      ///< The step being walked, from 1; 0 shows all at once.

  std::string from = "int";
  std::string to = "float";
  Kind kind = Kind::Assign;

  std::string code;    ///< Java source as unpadded base64url of raw DEFLATE; opaque here.
  std::string assume;  ///< The types assumed for expressions in `code`; opaque here.
  int at = 0;          ///< The selected conditional of `code`, from 1; 0 leaves the choice to the page.

  bool grid = true;
  bool text = false;
  bool embed = false;
  Theme theme = Theme::System;

  friend bool operator==(const PageState&, const PageState&) = default;
};

/// What an address with no fragment opens: a case that surprises.
inline PageState firstVisit() {
  PageState state;
  state.context = "print";
  return state;
}

}  // namespace jternary::link
