#include <cerrno>
#include <exception>
#include <new>
#include <system_error>

#include "ui/cli/arguments.h"
#include "ui/cli/console.h"

namespace jternary::cli {

int execute(const PrintCommand& command) {
  write(stdout, command.text);
  return kExitSuccess;
}

namespace {

int executeArguments(std::vector<std::string> arguments) {
  const Result<Command> command = readArguments(std::move(arguments));
  if (!command) return refuse(command.error().message);
  const int exitCode = std::visit([](const auto& chosen) { return execute(chosen); }, *command);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    return refuse("cannot write the output: " + std::generic_category().message(errno));
  }
  return exitCode;
}

}  // namespace
}  // namespace jternary::cli

int main(int count, char** arguments) {
  try {
    return jternary::cli::executeArguments({arguments + 1, arguments + count});
  } catch (const std::bad_alloc&) {
    return jternary::cli::refuse("out of memory");
  } catch (const std::exception& error) {
    return jternary::cli::refuse(error.what());
  }
}
