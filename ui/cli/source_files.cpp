#include "ui/cli/source_files.h"

#include <fnmatch.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <deque>
#include <filesystem>
#include <memory>
#include <set>
#include <system_error>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/syntax/tree.h"

namespace jternary::cli {
namespace {

std::string lastSystemError() { return std::generic_category().message(errno); }

/// Whether the pattern matches the end of the path, or of a folder on it, from the start of a name.
bool matchesExclude(std::string_view pattern, const std::string& path) {
  while (pattern.starts_with("./") || pattern.starts_with("**/"))
    pattern.remove_prefix(pattern.find('/') + 1);
  while (pattern.ends_with('/')) pattern.remove_suffix(1);
  const std::array<std::string, 2> globs{std::string(pattern), concat({pattern, "/*"})};
  for (std::size_t start = 0; start < path.size(); ++start) {
    if (start > 0 && path[start - 1] != '/') continue;
    if (anyOf(globs, [&](const std::string& glob) { return fnmatch(glob.c_str(), &path[start], 0) == 0; }))
      return true;
  }
  return false;
}

class FileFinder {
public:
  explicit FileFinder(const std::vector<std::string>& excludes) : excludes_(excludes) {}

  FileSearch find(const std::vector<std::string>& paths) {
    if (contains(paths, kStandardInput)) search_.files.push_back({std::string(kStandardInput)});
    for (const std::string& path : paths) {
      if (path != kStandardInput) visit(path, true);
    }
    // Links come last, so that a file goes by its own name if that is reached at all.
    for (; !links_.empty(); links_.pop_front()) visit(links_.front(), false);
    std::sort(search_.files.begin(), search_.files.end(),
              [](const SourceFile& left, const SourceFile& right) { return left.path < right.path; });
    return std::move(search_);
  }

private:
  void visit(const std::string& path, bool isNamed) {
    struct stat status {};
    const std::string problem = stat(path.c_str(), &status) == 0 ? "" : lastSystemError();
    const bool isFolder = problem.empty() && S_ISDIR(status.st_mode);
    if (!isFolder && !isNamed && !path.ends_with(".java")) return;
    if (anyOf(excludes_, [&](const std::string& pattern) { return matchesExclude(pattern, path); })) {
      ++search_.excluded;
    } else if (!problem.empty()) {
      search_.files.push_back({path, 0, problem});
    } else if (!seen_.emplace(status.st_dev, status.st_ino).second) {
      return;
    } else if (isFolder) {
      visitFolder(path);
    } else {
      // Reading a pipe that nobody asked for could wait for ever.
      const bool isSafe = isNamed || S_ISREG(status.st_mode);
      search_.files.push_back(
          {path, static_cast<std::uintmax_t>(status.st_size), isSafe ? "" : "it is not a regular file"});
    }
  }

  void visitFolder(const std::string& folder) {
    std::error_code error;
    std::vector<std::filesystem::directory_entry> entries;
    for (std::filesystem::directory_iterator entry(folder, error); !error && entry != end(entry);
         entry.increment(error)) {
      entries.push_back(*entry);
    }
    if (error) search_.files.push_back({folder, 0, error.message()});
    std::sort(entries.begin(), entries.end());
    for (const std::filesystem::directory_entry& entry : entries) {
      const std::string name = entry.path().filename().string();
      const std::string path = folder == "." && name != kStandardInput ? name : entry.path().string();
      // macOS keeps a file's metadata in `._NAME`.
      if (name == ".git" || name.starts_with("._")) continue;
      if (entry.is_symlink(error)) {
        links_.push_back(path);
      } else {
        visit(path, false);
      }
    }
  }

  const std::vector<std::string>& excludes_;
  FileSearch search_;
  std::set<std::pair<dev_t, ino_t>> seen_;
  std::deque<std::string> links_;
};

Result<std::string> readBytes(std::FILE* stream, std::size_t expectedSize) {
  // Enough for the largest source in UTF-32, and an end to an endless stream.
  constexpr std::size_t kMostBytes = 4 * syntax::kMaxSourceBytes + 4;
  std::string bytes(std::min(expectedSize, kMostBytes) + 1, '\0');
  std::size_t size = std::fread(bytes.data(), 1, bytes.size(), stream);
  while (size == bytes.size() && size <= kMostBytes) {
    bytes.resize(std::min(2 * size + 4096, kMostBytes + 1));
    size += std::fread(&bytes[size], 1, bytes.size() - size, stream);
  }
  if (std::ferror(stream) != 0) return Error{lastSystemError()};
  if (size > kMostBytes) {
    return Error{concat(
        {"the source is too large: the limit is ", std::to_string(syntax::kMaxSourceBytes >> 20U), " MB"})};
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace

Result<std::string> readBytes(const SourceFile& file) {
  if (!file.problem.empty()) return Error{file.problem};
  if (file.bytes) return *file.bytes;
  if (file.path == kStandardInput) return readBytes(stdin, 0);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.path.c_str(), "rb"),
                                                               std::fclose);
  if (!stream) return Error{lastSystemError()};
  return readBytes(stream.get(), file.size);
}

FileSearch findSourceFiles(const std::vector<std::string>& paths, const std::vector<std::string>& excludes) {
  return FileFinder(excludes).find(paths);
}

Result<SourceText> readSource(const SourceFile& file) {
  Result<std::string> bytes = readBytes(file);
  if (!bytes) return bytes.error();
  const bool isGuessed = file.encoding.guessesAt(*bytes);
  Result<std::string> text = file.encoding.decode(std::move(*bytes));
  if (!text) return text.error();
  return SourceText{std::move(*text), isGuessed};
}

}  // namespace jternary::cli
