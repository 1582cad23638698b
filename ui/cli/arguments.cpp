#include "ui/cli/arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"

namespace jternary::cli {
namespace {

constexpr const char* kExplainFooter = R"(An operand is one of:
  TYPE          a variable with a sample value: char, Integer, 'List<String>'
  TYPE=VALUE    a variable with that value: Integer=null, "char='A'"
  a constant    0, -1, 1L, "'a'", '(byte) 1', 60+5, null
  id(OPERAND)   the result of a generic method: 'id(Integer)'

Examples:
  jternary explain --context print char int
  jternary explain --context assign:Integer Integer=null 0
  jternary explain --context 'call:int|Object' Integer -1)";

constexpr std::array<std::pair<std::string_view, GridFormat>, 4> kGridFormats{
    {{"text", GridFormat::Text},
     {"markdown", GridFormat::Markdown},
     {"csv", GridFormat::Csv},
     {"json", GridFormat::Json}}};

/// CLI11 takes `-.5` and `-Long.MAX_VALUE` for options. Behind a space they are operands.
void shieldNegativeOperands(std::vector<std::string>& arguments) {
  if (arguments.empty() || arguments.front() != "explain") return;
  for (std::string& argument : arguments) {
    const bool isLikeOption = argument.size() > 1 && argument[0] == '-' && argument[1] != '-';
    if (isLikeOption && argument != "-h") argument.insert(0, " ");
  }
}

class Parser {
public:
  Parser() {
    app_.set_version_flag("--version", "jternary " JTERNARY_VERSION, "Print the version and exit");
    app_.require_subcommand(0, 1);
    app_.allow_extras();
    app_.footer("Run `jternary SUBCOMMAND --help` for its options.");
    declareExplain();
    declareGrid();
  }

  Result<Command> parse(std::vector<std::string> arguments) {
    shieldNegativeOperands(arguments);
    std::reverse(arguments.begin(), arguments.end());
    try {
      app_.parse(arguments);
    } catch (const CLI::CallForHelp&) {
      return Command(PrintCommand{app_.help()});
    } catch (const CLI::CallForVersion& version) {
      return Command(PrintCommand{concat({version.what(), "\n"})});
    } catch (const CLI::RequiredError& error) {
      return extraArgument().value_or(wrongCall(error.what()));
    } catch (const CLI::ParseError& error) {
      return wrongCall(error.what());
    }
    if (const std::optional<Error> error = extraArgument()) return *error;
    if (app_.get_subcommands().empty()) return wrongCall("name a subcommand: " + subcommandNames());
    const Result<int> release = readRelease(java_);
    if (!release) return Error{"--java: " + release.error().message};
    return app_.got_subcommand("explain") ? explainCommand(*release) : gridCommand(*release);
  }

private:
  CLI::App& addSubcommand(const std::string& name, const std::string& description) {
    CLI::App& subcommand = *app_.add_subcommand(name, description);
    subcommand.footer("");
    subcommand.add_option("--java", java_, "Java release: up to 1.4, 5 to 7, or 8 and later (default)")
        ->type_name("N");
    return subcommand;
  }

  static void addContext(CLI::App& subcommand, std::string& context) {
    subcommand
        .add_option("--context", context,
                    "Where the value goes: alone (default), print, concat,\n"
                    "assign:TYPE, cast:TYPE or call:TYPE|TYPE|...")
        ->type_name("C");
  }

  void declareExplain() {
    CLI::App& explain = addSubcommand("explain", "Show, step by step, what `c ? SECOND : THIRD` does");
    addContext(explain, explain_.scenario.context);
    explain.add_flag("--json", explain_.isJson, "Print JSON");
    explain.add_option("SECOND", explain_.scenario.second, "The operand for true")->required()->type_name("");
    explain.add_option("THIRD", explain_.scenario.third, "The operand for false")->required()->type_name("");
    explain.footer(kExplainFooter);
  }

  void declareGrid() {
    CLI::App& grid = addSubcommand("grid", "Print the type of the conditional for each pair of operands");
    addContext(grid, grid_.context);
    grid.add_option("--format", gridFormat_, "text (default), markdown, csv or json")->type_name("F");
  }

  Result<Command> explainCommand(int release) {
    explain_.scenario.java = release;
    return Command(explain_);
  }

  Result<Command> gridCommand(int release) {
    for (const auto& [name, format] : kGridFormats) {
      if (name == gridFormat_) return Command(GridCommand{release, grid_.context, format});
    }
    return Error{"--format: " + quoteInput(gridFormat_) + " is not one of text, markdown, csv and json"};
  }

  std::string subcommandNames() const {
    std::vector<std::string> names;
    for (const CLI::App* subcommand : app_.get_subcommands({})) names.push_back(subcommand->get_name());
    return join(names, ", ");
  }

  std::optional<Error> extraArgument() const {
    for (const std::string& extra : app_.remaining(true)) {
      if (extra == "--") continue;
      if (extra.size() > 1 && extra.front() == '-') return wrongCall("unknown option " + quoteInput(extra));
      if (!app_.get_subcommands().empty()) return wrongCall("unexpected argument " + quoteInput(trim(extra)));
      return wrongCall(concat({quoteInput(extra), " is not one of the subcommands ", subcommandNames()}));
    }
    return std::nullopt;
  }

  Error wrongCall(std::string_view problem) const {
    const std::vector<CLI::App*> called = app_.get_subcommands();
    return {concat(
        {problem, " (see `jternary ", called.empty() ? "" : called.front()->get_name() + " ", "--help`)"})};
  }

  CLI::App app_{"Shows what Java's `c ? a : b` really does.", "jternary"};
  std::string java_ = std::to_string(kDefaultRelease);
  std::string gridFormat_ = "text";
  ExplainCommand explain_;
  GridCommand grid_;
};

}  // namespace

Result<Command> readArguments(std::vector<std::string> arguments) {
  return Parser().parse(std::move(arguments));
}

}  // namespace jternary::cli
