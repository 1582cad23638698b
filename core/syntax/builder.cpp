#include "core/syntax/builder.h"

namespace jternary::syntax {

Builder::Builder(Arena& arena, const ParserInput& input, TSNode root)
    : arena_(arena), input_(input), root_(root), cursor_(ts_tree_cursor_new(root)) {}

Builder::~Builder() { ts_tree_cursor_delete(&cursor_); }

Builder::Level::Level(Builder& builder, Concrete at, int cost) : builder_(builder), cost_(cost) {
  builder_.depth_ += cost_;
  if (builder_.depth_ > kMaxNesting && !builder_.tooDeepAt_) builder_.tooDeepAt_ = builder_.rangeOf(at);
}

Children Builder::rawChildren(Concrete parent) {
  std::vector<Concrete> items;
  // Past the limit every node looks empty, which ends all recursion.
  if (!parent || tooDeepAt_) return Children(items);
  items.reserve(ts_node_child_count(parent.node));
  ts_tree_cursor_reset(&cursor_, parent.node);
  for (bool more = ts_tree_cursor_goto_first_child(&cursor_); more;
       more = ts_tree_cursor_goto_next_sibling(&cursor_)) {
    items.push_back(concreteOf(ts_tree_cursor_current_node(&cursor_)));
  }
  return Children(std::move(items));
}

Children Builder::children(Concrete parent) {
  Children all = rawChildren(parent);
  for (const Concrete& child : all) {
    if (child.is(Symbol::Error)) strays_.push_back(child);
  }
  all.remove(Symbol::Error);
  return all;
}

Children Builder::parts(Concrete parent) {
  Children all = children(parent);
  all.remove(Symbol::Anonymous);
  return all;
}

Range Builder::rangeOf(Concrete concrete) const {
  if (!concrete) return {};
  return input_.rangeInSource(ts_node_start_byte(concrete.node), ts_node_end_byte(concrete.node));
}

std::string_view Builder::wordOf(Concrete concrete) const {
  if (!concrete || ts_node_is_missing(concrete.node)) return kPlaceholder;
  return input_.tokenAtByte(ts_node_start_byte(concrete.node)).spelling;
}

std::string Builder::spellingOf(Concrete concrete) const {
  std::string spelling;
  if (!concrete) return spelling;
  const Token* last = nullptr;
  for (auto offset = ts_node_start_byte(concrete.node); offset < ts_node_end_byte(concrete.node); ++offset) {
    const Token& token = input_.tokenAtByte(offset);
    if (&token != last) spelling += token.spelling;
    last = &token;
  }
  return spelling;
}

const Node* Builder::erroneous(Concrete concrete) {
  const Level level(*this, concrete);
  auto& result = make<Erroneous>(concrete);
  if (!concrete.is(Symbol::Error)) return &result;
  Nodes pieces;
  for (const Concrete& child : rawChildren(concrete)) {
    if (!child.is(Symbol::Anonymous)) addStatement(child, pieces);
  }
  result.pieces = arena_.list(pieces);
  return &result;
}

void Builder::addStrays(std::size_t from, Nodes& nodes) {
  while (strays_.size() > from) {
    const Concrete stray = strays_.back();
    strays_.pop_back();
    nodes.push_back(erroneous(stray));
  }
}

}  // namespace jternary::syntax
