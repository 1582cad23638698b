// Cleans each text of the input, where texts end in a NUL, and prints the results in the same way.
#include <iostream>
#include <string>

#include "core/paste/clean.h"

int main() {
  for (std::string text; std::getline(std::cin, text, '\0');)
    std::cout << jternary::paste::clean(text).text << '\0';
}
