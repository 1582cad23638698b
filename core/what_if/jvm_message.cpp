#include "core/what_if/jvm_message.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/types/boxing.h"
#include "core/types/type_names.h"

namespace jternary::what_if {
namespace {

/// From just after `because`. A mail or a terminal may have wrapped the line anywhere between the words.
void readSubject(std::string_view text, JvmMessage& message) {
  const std::size_t open = text.find('"');
  if (open == std::string_view::npos) return;
  std::string_view subject = text.substr(open + 1, text.find('"', open + 1) - open - 1);
  message.isCall = text.substr(0, open).find("return") != std::string_view::npos;
  if (message.isCall) subject = subject.substr(0, subject.rfind('('));
  while (subject.ends_with(']') && subject.find('[') != std::string_view::npos)
    subject = subject.substr(0, subject.rfind('['));
  subject = subject.substr(subject.rfind('.') + 1);
  if (!subject.starts_with('<')) message.name = subject;
}

}  // namespace

bool JvmMessage::describes(const semantics::TypedFile& file, const syntax::Node& expression) const {
  const syntax::Node& node = syntax::skipParentheses(expression);
  const Type& type = file.typeOf(node);
  if (const auto* cast = node.as<syntax::Cast>())
    return type == wrapper && lastNameOf(*cast->operand) == name;
  if (!type.isUnknown() && type != wrapper) return false;
  if (name.empty()) return !isCall && (node.is<syntax::Name>() || node.is<syntax::ArrayAccess>());
  return isCall == node.is<syntax::Call>() && lastNameOf(node) == name;
}

std::vector<JvmMessage> jvmMessagesIn(std::string_view text) {
  constexpr std::string_view kStart = "\"java.lang.";
  constexpr std::string_view kEnd = "Value()\"";
  constexpr std::size_t kMostMessages = 16;
  constexpr std::size_t kLongestGap = 16;
  constexpr std::size_t kLongestSubject = 400;
  std::vector<JvmMessage> messages;
  for (std::size_t at = text.find(kStart); at != std::string_view::npos && messages.size() < kMostMessages;
       at = text.find(kStart, at + 1)) {
    const std::string_view rest = text.substr(at + kStart.size());
    for (const Primitive primitive : kPrimitives) {
      const std::string method = concat({typeName(wrapperOf(primitive)), ".", keyword(primitive), kEnd});
      if (!rest.starts_with(method)) continue;
      const std::string_view tail = rest.substr(method.size(), kLongestSubject);
      const std::size_t because = tail.find("because");
      if (because > kLongestGap) continue;
      readSubject(tail.substr(because), messages.emplace_back(JvmMessage{wrapperOf(primitive), {}}));
    }
  }
  return messages;
}

std::string_view lastNameOf(const syntax::Node& expression) {
  const syntax::Node& node = syntax::skipParentheses(expression);
  if (const auto* name = node.as<syntax::Name>()) return name->name;
  if (const auto* select = node.as<syntax::Select>()) return select->name;
  if (const auto* access = node.as<syntax::ArrayAccess>()) return lastNameOf(*access->array);
  const auto* call = node.as<syntax::Call>();
  return call != nullptr ? call->name : std::string_view();
}

}  // namespace jternary::what_if
