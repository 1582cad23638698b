#include "ui/cli/jar.h"

#include <fcntl.h>
#include <minizip/unzip.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <system_error>

#include "core/base/text.h"

namespace jternary::cli {

Error classFileTooLarge() {
  return {concat({"it is too large: the limit is ", std::to_string(kMostClassFileBytes >> 20U), " MB"})};
}

Result<std::unique_ptr<Jar>> Jar::open(const std::string& path) {
  // Opening a pipe could wait for ever.
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_NONBLOCK);  // NOLINT(*-vararg)
  if (descriptor < 0) return Error{std::generic_category().message(errno)};
  std::unique_ptr<Jar> jar(new Jar());
  struct stat status {};
  if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
    const auto size = static_cast<std::size_t>(status.st_size);
    void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (bytes != MAP_FAILED) jar->mapping_ = {static_cast<char*>(bytes), size};
  }
  close(descriptor);
  if (jar->mapping_.bytes != nullptr) jar->openArchive();
  if (jar->archive_ == nullptr) return Error{"it is not a jar, or it is damaged"};
  return jar;
}

/// minizip reads a directory a byte at a time, which through stdio takes most of a second for 200 jars.
void Jar::openArchive() {
  zlib_filefunc64_def functions{};
  functions.opaque = &mapping_;
  functions.zopen64_file = [](void* mapping, const void*, int) { return mapping; };
  functions.zclose_file = functions.zerror_file = [](void*, void*) { return 0; };
  functions.ztell64_file = [](void* mapping, void*) -> ZPOS64_T {
    return static_cast<Mapping*>(mapping)->cursor;
  };
  functions.zread_file = [](void* opaque, void*, void* buffer, uLong wanted) -> uLong {
    Mapping& mapping = *static_cast<Mapping*>(opaque);
    const std::uint64_t count = std::min<std::uint64_t>(wanted, mapping.size - mapping.cursor);
    std::memcpy(buffer, mapping.bytes + mapping.cursor, count);
    mapping.cursor += count;
    return count;
  };
  functions.zseek64_file = [](void* opaque, void*, ZPOS64_T offset, int origin) -> long {
    Mapping& mapping = *static_cast<Mapping*>(opaque);
    if (origin != ZLIB_FILEFUNC_SEEK_SET)
      offset += origin == ZLIB_FILEFUNC_SEEK_END ? mapping.size : mapping.cursor;
    if (offset > mapping.size) return -1;
    mapping.cursor = offset;
    return 0;
  };
  archive_ = unzOpen2_64("", &functions);
}

Jar::~Jar() {
  if (archive_ != nullptr) unzClose(archive_);
  if (mapping_.bytes != nullptr) munmap(mapping_.bytes, mapping_.size);
}

bool Jar::forEachEntry(const std::function<void(std::string_view name, Position)>& visit) {
  unz_global_info64 whole{};
  if (unzGetGlobalInfo64(archive_, &whole) != UNZ_OK) return false;
  std::string name(UINT16_MAX + 1, '\0');
  for (ZPOS64_T index = 0; index < whole.number_entry; ++index) {
    unz_file_info64 info{};
    unz64_file_pos position{};
    if ((index == 0 ? unzGoToFirstFile(archive_) : unzGoToNextFile(archive_)) != UNZ_OK ||
        unzGetCurrentFileInfo64(archive_, &info, name.data(), name.size(), nullptr, 0, nullptr, 0) !=
            UNZ_OK ||
        unzGetFilePos64(archive_, &position) != UNZ_OK) {
      return false;
    }
    visit({name.data(), info.size_filename}, {position.pos_in_zip_directory, position.num_of_file});
  }
  // Most jars are never looked at again.
  madvise(mapping_.bytes, mapping_.size, MADV_DONTNEED);
  return true;
}

Result<std::string> Jar::read(Position position) {
  const Error damaged{"its entry in the jar is damaged"};
  const unz64_file_pos place{position.offset, position.index};
  unz_file_info64 info{};
  if (unzGoToFilePos64(archive_, &place) != UNZ_OK ||
      unzGetCurrentFileInfo64(archive_, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
    return damaged;
  }
  if (info.uncompressed_size > kMostClassFileBytes) return classFileTooLarge();
  if (unzOpenCurrentFile(archive_) != UNZ_OK) return damaged;
  // No more is inflated than the directory says. If that lies, the checksum fails.
  std::string bytes(info.uncompressed_size, '\0');
  const int count = unzReadCurrentFile(archive_, bytes.data(), static_cast<unsigned>(bytes.size()));
  if (unzCloseCurrentFile(archive_) != UNZ_OK || count != static_cast<int>(bytes.size())) return damaged;
  return bytes;
}

}  // namespace jternary::cli
