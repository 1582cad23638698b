// Opens any fragment as the page does. The address that results must open as the same state.
#include <cstdint>
#include <cstdlib>

#include "core/link/permalink.h"
#include "ui/playground/playground.h"
#include "ui/playground/shell_json.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace jternary;
  // Kept between inputs, since building the grid is most of the time.
  static ui::Playground playground("");
  playground.open(std::string(data, data + size));
  const link::Reading again = link::readFragment(link::writeFragment(playground.state()));
  if (!again.problems.empty() || again.state != playground.state() || ui::pageJson(playground).empty())
    std::abort();
  return 0;
}
