#include "ui/cli/fix/replace_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "ui/cli/source_files.h"

namespace jternary::cli {
namespace {

Error systemError() { return {std::generic_category().message(errno)}; }

bool fillLike(int descriptor, std::string_view bytes, const struct stat& model) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  // Only root may give a file away, so for others the owner becomes the one who fixed it.
  const bool isOwnerSettled = fchown(descriptor, model.st_uid, model.st_gid) == 0 || errno == EPERM;
  return isOwnerSettled && fchmod(descriptor, model.st_mode & 07777U) == 0 && fsync(descriptor) == 0;
}

}  // namespace

std::optional<Error> replaceFile(const std::string& path, std::string_view before, std::string_view after) {
  std::error_code failure;
  const std::filesystem::path target = std::filesystem::canonical(path, failure);
  if (failure) return Error{failure.message()};
  struct stat status {};
  if (stat(target.c_str(), &status) != 0) return systemError();
  if (!S_ISREG(status.st_mode)) return Error{"it is not a regular file"};
  if ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) return Error{"it is read-only"};
  if (access(target.c_str(), W_OK) != 0) return systemError();

  std::string temporary = (target.parent_path() / ".jternary-XXXXXX").string();
  const int descriptor = mkstemp(temporary.data());
  if (descriptor < 0) return systemError();
  std::optional<Error> error;
  if (!fillLike(descriptor, after, status)) error = systemError();
  if (close(descriptor) != 0 && !error) error = systemError();
  // As late as can be, to leave an editor the least time to save in between.
  const Result<std::string> now = readBytes({target.string(), before.size()});
  if (!error && (!now || *now != before)) error = Error{"it changed while it was being checked"};
  if (!error && std::rename(temporary.c_str(), target.c_str()) != 0) error = systemError();
  if (error) unlink(temporary.c_str());
  return error;
}

}  // namespace jternary::cli
