#include "core/syntax/grammar.h"

#include <algorithm>
#include <string_view>

#include "core/base/text.h"

extern "C" const TSLanguage* tree_sitter_java();  // NOLINT(readability-identifier-naming)

namespace jternary::syntax {
namespace {

constexpr std::string_view kRuleNames =
    "annotated_type annotation annotation_type_declaration annotation_type_element_declaration "
    "argument_list array_access array_creation_expression array_initializer array_type assert_statement "
    "assignment_expression asterisk binary_expression block boolean_type break_statement cast_expression "
    "catch_clause catch_type class_body class_declaration class_literal compact_constructor_declaration "
    "constant_declaration constructor_body constructor_declaration continue_statement "
    "decimal_integer_literal dimensions dimensions_expr do_statement element_value_array_initializer "
    "element_value_pair enhanced_for_statement enum_body_declarations enum_constant enum_declaration "
    "expression_statement extends_interfaces false field_access field_declaration finally_clause "
    "floating_point_type for_statement formal_parameter formal_parameters generic_type guard identifier "
    "if_statement import_declaration inferred_parameters instanceof_expression integral_type "
    "interface_declaration labeled_statement lambda_expression local_variable_declaration "
    "marker_annotation method_declaration method_invocation method_reference modifiers module_declaration "
    "null_literal object_creation_expression package_declaration parenthesized_expression pattern permits "
    "record_declaration record_pattern record_pattern_component resource resource_specification "
    "return_statement scoped_identifier scoped_type_identifier spread_parameter static_initializer super "
    "super_interfaces superclass switch_expression switch_label switch_rule synchronized_statement "
    "ternary_expression this throw_statement true try_statement try_with_resources_statement "
    "type_arguments type_bound type_identifier type_parameters type_pattern unary_expression "
    "underscore_pattern update_expression variable_declarator void_type while_statement wildcard "
    "yield_statement";

std::vector<Symbol> symbolsByNumber() {
  const TSLanguage* java = tree_sitter_java();
  const std::vector<std::string_view> names = split(kRuleNames, ' ');
  std::vector<Symbol> symbols(ts_language_symbol_count(java), Symbol::Anonymous);
  for (std::size_t number = 0; number < symbols.size(); ++number) {
    const auto symbol = static_cast<TSSymbol>(number);
    if (ts_language_symbol_type(java, symbol) != TSSymbolTypeRegular) continue;
    const auto found = std::find(names.begin(), names.end(), ts_language_symbol_name(java, symbol));
    symbols[number] = static_cast<Symbol>(found - names.begin());
  }
  return symbols;
}

const char* readAll(void* payload, std::uint32_t offset, TSPoint /*position*/, std::uint32_t* length) {
  const std::string_view rest = static_cast<const std::string_view*>(payload)->substr(offset);
  *length = static_cast<std::uint32_t>(rest.size());
  return rest.data();
}

/// In units of 100 steps, which is how often tree-sitter asks whether to go on.
struct Budget {
  std::size_t steps;
  std::size_t stepsInError;
};

bool isExhausted(TSParseState* state) {
  auto& budget = *static_cast<Budget*>(state->payload);
  return --budget.steps == 0 || (state->has_error && --budget.stepsInError == 0);
}

}  // namespace

Concrete concreteOf(TSNode node) {
  static const std::vector<Symbol> kSymbols = symbolsByNumber();
  const TSSymbol number = ts_node_symbol(node);
  return {node, number < kSymbols.size() ? kSymbols[number] : Symbol::Error};
}

std::size_t Children::indexOf(Symbol symbol) const {
  const auto found = std::find_if(begin(), end(), [&](const Concrete& child) { return child.is(symbol); });
  return static_cast<std::size_t>(found - begin());
}

void Children::remove(Symbol symbol) {
  std::erase_if(items_, [&](const Concrete& child) { return child.is(symbol); });
}

ConcreteTree parseConcrete(const std::string& text, OnError onError) {
  const std::unique_ptr<TSParser, void (*)(TSParser*)> parser(ts_parser_new(), ts_parser_delete);
  ts_parser_set_language(parser.get(), tree_sitter_java());
  std::string_view view = text;
  Budget budget{1000 + text.size() / 10, onError == OnError::Stop ? 1U : 100U};
  const TSInput input{&view, readAll, TSInputEncodingUTF8, nullptr};
  return {ts_parser_parse_with_options(parser.get(), nullptr, input, {&budget, isExhausted}), ts_tree_delete};
}

}  // namespace jternary::syntax
