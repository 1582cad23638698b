#include "core/findings/nullness/facts.h"

#include "core/findings/nullness/paths.h"

namespace jternary::findings {

Facts Facts::unreachable() {
  Facts facts;
  facts.isReachable_ = false;
  return facts;
}

std::optional<Nullness> Facts::about(std::string_view path) const {
  for (const Fact& fact : facts_) {
    if (fact.path == path) return fact.nullness;
  }
  return std::nullopt;
}

void Facts::learn(std::string_view path, Nullness nullness) {
  // Keeps the time linear in the length of a method.
  constexpr std::size_t kMostFacts = 64;
  if (path.empty()) return;
  for (Fact& fact : facts_) {
    if (fact.path != path) continue;
    fact.nullness = nullness;
    return;
  }
  if (facts_.size() == kMostFacts) facts_.erase(facts_.begin());
  facts_.push_back({path, nullness});
}

void Facts::forget(std::string_view path) {
  if (path.empty()) return;
  std::erase_if(facts_, [&](const Fact& fact) { return fact.path.find(path) != std::string_view::npos; });
}

void Facts::forgetSharedNulls() {
  std::erase_if(
      facts_, [](const Fact& fact) { return fact.nullness == Nullness::Null && !Paths::isLocal(fact.path); });
}

void Facts::merge(const Facts& other) {
  if (!other.isReachable_) return;
  if (!isReachable_) {
    *this = other;
    return;
  }
  std::erase_if(facts_, [&](const Fact& fact) { return !other.about(fact.path); });
  for (Fact& fact : facts_) fact.nullness |= other.about(fact.path).value_or(Nullness::Nothing);
}

Facts Branches::merged() const {
  Facts both = whenTrue;
  both.merge(whenFalse);
  return both;
}

}  // namespace jternary::findings
