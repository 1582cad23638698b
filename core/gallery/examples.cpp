#include "core/gallery/examples.h"

#include <cstdint>
#include <nlohmann/json.hpp>
#include <string_view>

#include "core/base/text.h"

namespace jternary {

namespace assets {
std::string_view examples();
std::string_view examplePrograms();
}  // namespace assets

namespace {

std::string_view programNamed(const std::string& filename) {
  const std::string_view all = assets::examplePrograms();
  const std::string heading = "@@ " + filename + "\n";
  const std::size_t begin = all.find(heading) + heading.size();
  const std::size_t next = all.find("\n@@ ", begin);
  return all.substr(begin, next == std::string_view::npos ? next : next + 1 - begin);
}

/// DEFLATE without compression (RFC 1951, 3.2.4), which holds up to 64 KB and needs no compressor.
std::string storedBlock(std::string_view text) {
  std::string block{'\1'};
  for (const std::size_t length : {text.size(), ~text.size()}) {
    block += static_cast<char>(length & 0xFFU);
    block += static_cast<char>((length >> 8U) & 0xFFU);
  }
  return block.append(text);
}

std::string base64Url(std::string_view bytes) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  std::string text;
  std::uint32_t bits = 0;
  unsigned count = 0;
  for (const char byte : bytes) {
    bits = (bits << 8U) | static_cast<std::uint8_t>(byte);
    for (count += 8; count >= 6; count -= 6) text += kDigits[(bits >> (count - 6)) & 63U];
  }
  if (count > 0) text += kDigits[(bits << (6 - count)) & 63U];
  return text;
}

Example exampleOf(const nlohmann::ordered_json& entry) {
  const auto text = [&](const char* key) {
    return entry.contains(key) ? entry.at(key).get<std::string>() : "";
  };
  Example example{text("id"), text("group"),           text("title"), text("summary"), "",
                  {},         entry.contains("puzzle")};
  example.link = entry.contains("program")
                     ? concat({"v=1&view=code&example=", example.id,
                               "&code=", base64Url(storedBlock(programNamed(text("program"))))})
                     : concat({text("link"), "&example=", example.id});
  example.code = {{}, text("condition"), {text("second"), text("third")}, text("method")};
  const std::string setup = text("setup");
  for (const std::string_view line : split(setup, '\n')) {
    if (!line.empty()) example.code.setup.emplace_back(line);
  }
  return example;
}

}  // namespace

const std::vector<Example>& examples() {
  static const std::vector<Example> kExamples = [] {
    std::vector<Example> all;
    for (const auto& entry : nlohmann::ordered_json::parse(assets::examples()))
      all.push_back(exampleOf(entry));
    return all;
  }();
  return kExamples;
}

const Example* findExample(std::string_view id) {
  for (const Example& example : examples()) {
    if (example.id == id) return &example;
  }
  return nullptr;
}

}  // namespace jternary
