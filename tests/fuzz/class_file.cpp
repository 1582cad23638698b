// The input is a class file. It is read, and then used by a program that calls each of its members.
#include "core/semantics/library/class_file.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "core/base/text.h"
#include "core/report/report.h"
#include "core/semantics/program.h"

namespace {

using namespace jternary;

class OneClassFile final : public semantics::ClassFiles {
public:
  explicit OneClassFile(std::string_view bytes) : bytes_(bytes) {}

  bool hasPackage(std::string_view /*name*/) override { return true; }
  std::optional<std::string> read(std::string_view /*binaryName*/) override { return std::string(bytes_); }
  void reportDamage(std::string_view /*binaryName*/, std::string_view /*fault*/) override {}

private:
  std::string_view bytes_;
};

std::string programUsing(const semantics::ClassFile& file) {
  constexpr std::size_t kMostUses = 8;
  std::string name = file.name;
  std::replace(name.begin(), name.end(), '/', '.');
  std::vector<std::string> uses{"a", "(Runnable) a", concat({"new ", name, "(1)"})};
  for (std::size_t i = 0; i < kMostUses; ++i) {
    if (i < file.fields.size()) uses.push_back("a." + file.fields[i].name);
    if (i < file.methods.size())
      uses.push_back(concat({"a.", file.methods[i].name, i % 2 == 0 ? "()" : "(null)"}));
  }
  return concat({"class User extends ", name, " { void use(boolean c, ", name, " a) { var x = c ? ",
                 join(uses, " : 'a'; var x = c ? "), " : this; } }"});
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  const Result<semantics::ClassFile> file = semantics::readClassFile(bytes);
  if (!file) return 0;
  auto tree = syntax::parse(programUsing(*file));
  if (!tree) return 0;
  std::vector<syntax::Tree> trees;
  trees.push_back(std::move(*tree));
  OneClassFile files(bytes);
  const semantics::Program program(std::move(trees), semantics::jdkLibrary(), semantics::serialFor,
                                   {semantics::classPathOf(files), {}});
  report::checkFile(program.attribute(0));
  return 0;
}
