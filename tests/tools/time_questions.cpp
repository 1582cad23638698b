// Prints the mean milliseconds of one question over all pairs of the operands given, for the benchmark.
#include <chrono>
#include <iostream>

#include "core/explain/explain.h"

namespace {

using namespace jternary;

template <typename Ask>
double meanMilliseconds(const std::vector<std::string>& operands, Ask ask) {
  constexpr int kRounds = 20;
  std::size_t steps = 0;
  const auto start = std::chrono::steady_clock::now();
  for (int round = 0; round < kRounds; ++round) {
    for (const std::string& second : operands) {
      for (const std::string& third : operands) steps += ask(Scenario{second, third});
    }
  }
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  return steps == 0 ? 0 : time.count() / static_cast<double>(kRounds * operands.size() * operands.size());
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> operands(argv + 1, argv + argc);
  const auto answer = [](const Scenario& scenario) {
    return answerQuestion(*readScenario(scenario)).plan.derivation.trials.size();
  };
  const auto words = [](const Scenario& scenario) { return explain(scenario)->steps.size(); };
  std::cout << meanMilliseconds(operands, answer) << ' ' << meanMilliseconds(operands, words) << '\n';
}
