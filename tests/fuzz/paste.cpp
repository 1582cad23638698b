// Cleans any text. It must stay UTF-8, change only with a reason, and come to no harm inside a comment.
#include <cstdint>
#include <cstdlib>
#include <string>

#include "core/base/text.h"
#include "core/paste/clean.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace jternary;
  const std::string text(data, data + size);
  if (!isValidUtf8(text)) return 0;
  const paste::Cleaned cleaned = paste::clean(text);
  if (!isValidUtf8(cleaned.text) || (cleaned.changes.empty() && cleaned.text != text)) std::abort();
  const bool staysInComment = text.find("*/") == std::string::npos && text.find('\\') == std::string::npos;
  if (staysInComment && !paste::clean("int x; /* " + text + " */").changes.empty()) std::abort();
  return 0;
}
