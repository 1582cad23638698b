// Reads SECOND;THIRD;CONTEXT and explains it. The length picks the edition.
#include <cstdint>
#include <cstdlib>

#include "core/base/text.h"
#include "core/explain/explain.h"
#include "core/explain/render/render.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace jternary;
  const std::string input(data, data + size);
  const std::vector<std::string_view> parts = split(input, ';');
  const auto part = [&](std::size_t index, std::string_view otherwise) {
    return std::string(index < parts.size() ? parts[index] : otherwise);
  };
  const Result<Explanation> explanation = explain(
      Scenario{part(0, ""), part(1, "int"), part(2, "print"), releaseOf(kEditions[size % kEditions.size()])});
  if (!isValidUtf8(explanation ? renderMarkdown(*explanation, "") : explanation.error().message))
    std::abort();
  return 0;
}
