#include "ui/cli/lombok_configs.h"

#include <set>

#include "core/base/text.h"
#include "ui/cli/console.h"

namespace jternary::cli {
namespace {

/// With the files that it imports, each once. Empty if there is no such file.
std::string configText(const std::filesystem::path& path, std::set<std::filesystem::path>& seen) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error) ||
      !seen.insert(std::filesystem::canonical(path, error)).second) {
    return {};
  }
  const Result<SourceText> source = readSource({path.string()});
  if (!source) {
    complain(concat({"cannot read ", path.string(), ": ", source.error().message}));
    return {};
  }
  std::string whole;
  for (const std::string_view imported : semantics::lombok::importsOf(source->text))
    whole += configText(path.parent_path() / imported, seen);
  return concat({whole, source->text, "\n"});
}

}  // namespace

std::optional<semantics::lombok::Config> LombokConfigs::of(const SourceFile& file) {
  std::error_code error;
  const std::filesystem::path path = std::filesystem::absolute(file.path, error).lexically_normal();
  if (file.path == kStandardInput || error) return std::nullopt;
  return ofFolder(path.parent_path());
}

const semantics::lombok::Config& LombokConfigs::ofFolder(const std::filesystem::path& folder) {
  if (const auto known = byFolder_.find(folder); known != byFolder_.end()) return known->second;
  std::set<std::filesystem::path> seen;
  const std::string text = configText(folder / "lombok.config", seen);
  semantics::lombok::Config config;
  if (folder.has_relative_path() && !semantics::lombok::stopsBubbling(text))
    config = ofFolder(folder.parent_path());
  config.apply(text);
  return byFolder_[folder] = std::move(config);
}

}  // namespace jternary::cli
