#include <jternary/api.h>

#include <iostream>

int main() {
  std::cout << '[' << jternary::api::explain("char='A'", "int", "print") << ','
            << jternary::api::check("Integer a = null; Integer r = a == null ? a : 0;") << "]\n";
}
