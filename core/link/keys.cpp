#include "core/link/keys.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"
#include "core/link/encoding.h"

namespace jternary::link {
namespace {

constexpr std::array<std::string_view, 4> kViewNames{"grid", "code", "conversions", "examples"};
constexpr std::array<std::string_view, 4> kShowNames{"all", "numeric", "primitives", "references"};
constexpr std::array<std::string_view, 3> kKindNames{"assign", "invoke", "cast"};
constexpr std::array<std::string_view, 3> kThemeNames{"system", "light", "dark"};
constexpr std::array<std::string_view, 3> kConditionNames{"auto", "true", "false"};
constexpr std::array<std::string_view, 5> kGuessNames{"0", "1", "2", "3", "4"};
constexpr std::array<std::string_view, 2> kFlagNames{"0", "1"};

std::string alternatives(std::span<const std::string_view> names) {
  std::string text(names.front());
  for (std::size_t i = 1; i < names.size(); ++i) {
    text += i + 1 == names.size() ? " or " : ", ";
    text += names[i];
  }
  return text;
}

template <auto Member, const auto& Names>
constexpr Key choiceKey(std::string_view name) {
  return {name,
          [](const PageState& state) { return std::string(Names[static_cast<std::size_t>(state.*Member)]); },
          [](PageState& state, std::string_view value) -> Expectation {
            const auto found = std::find(Names.begin(), Names.end(), value);
            if (found == Names.end()) {
              return alternatives(Names);
            }
            state.*Member =
                static_cast<std::remove_reference_t<decltype(state.*Member)>>(found - Names.begin());
            return std::nullopt;
          }};
}

template <auto Member>
constexpr Key textKey(std::string_view name, bool holdsJava = true) {
  return {name, [](const PageState& state) { return state.*Member; },
          [](PageState& state, std::string_view value) -> Expectation {
            state.*Member = value;
            return std::nullopt;
          },
          holdsJava};
}

Expectation setJavaRelease(PageState& state, std::string_view value) {
  if (value.starts_with("1.")) {  // Releases up to 8 are also known as 1.N.
    value.remove_prefix(2);
  }
  const std::optional<int> release = readWholeNumber(value);
  if (!release || *release < 1) {
    return "a release number such as 4, 7 or 17";
  }
  state.java = *release;
  return std::nullopt;
}

Expectation setStep(PageState& state, std::string_view value) {
  const std::optional<int> step = readWholeNumber(value);
  if (!step) {
    return "the number of a step";
  }
  state.step = *step;
  return std::nullopt;
}

Expectation setAt(PageState& state, std::string_view value) {
  const std::optional<int> at = readWholeNumber(value);
  if (!at) {
    return "the number of a conditional";
  }
  state.at = *at;
  return std::nullopt;
}

std::string getExtra(const PageState& state) {
  std::string text;
  for (const std::string& type : state.extra) {
    text += text.empty() ? "" : "|";
    text += type;
  }
  return text;
}

Expectation setExtra(PageState& state, std::string_view value) {
  const std::vector<std::string_view> types = splitNonEmpty(value, '|');
  if (types.size() > kMaxExtraOperands) {
    return "at most " + std::to_string(kMaxExtraOperands) + " types";
  }
  state.extra.assign(types.begin(), types.end());
  return std::nullopt;
}

Expectation setCode(PageState& state, std::string_view value) {
  constexpr std::string_view kBase64Url = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  if (value.find_first_not_of(kBase64Url) != std::string_view::npos) {
    return "compressed source in base64url";
  }
  state.code = value;
  return std::nullopt;
}

constexpr std::array kKeys{
    choiceKey<&PageState::view, kViewNames>("view"),
    textKey<&PageState::second>("second"),
    textKey<&PageState::third>("third"),
    textKey<&PageState::context>("context"),
    Key{"java", [](const PageState& state) { return std::to_string(state.java); }, setJavaRelease},
    choiceKey<&PageState::condition, kConditionNames>("condition"),
    textKey<&PageState::constant>("constant"),
    Key{"extra", getExtra, setExtra, true},
    choiceKey<&PageState::show, kShowNames>("show"),
    textKey<&PageState::rule>("rule", false),
    Key{"step", [](const PageState& state) { return std::to_string(state.step); }, setStep},
    textKey<&PageState::from>("from"),
    textKey<&PageState::to>("to"),
    choiceKey<&PageState::kind, kKindNames>("kind"),
    textKey<&PageState::example>("example", false),
    choiceKey<&PageState::tour, kFlagNames>("tour"),
    choiceKey<&PageState::guess, kGuessNames>("guess"),
    choiceKey<&PageState::grid, kFlagNames>("grid"),
    choiceKey<&PageState::text, kFlagNames>("text"),
    choiceKey<&PageState::embed, kFlagNames>("embed"),
    choiceKey<&PageState::theme, kThemeNames>("theme"),
    textKey<&PageState::assume>("assume"),
    Key{"at", [](const PageState& state) { return std::to_string(state.at); }, setAt},
    Key{"code", [](const PageState& state) { return state.code; }, setCode},
};

}  // namespace

std::span<const Key> keys() { return {kKeys.data(), kKeys.size()}; }

const Key* findKey(std::string_view name) {
  const auto* found =
      std::find_if(kKeys.begin(), kKeys.end(), [&](const Key& key) { return key.name == name; });
  return found == kKeys.end() ? nullptr : found;
}

Expectation setValue(PageState& state, const Key& key, std::string_view value) {
  if (key.name != "code" && value.size() > kMaxValueSize) {
    return "at most " + std::to_string(kMaxValueSize) + " bytes long";
  }
  if (!isValidUtf8(value)) {
    return "UTF-8 text";
  }
  return key.set(state, value);
}

}  // namespace jternary::link
