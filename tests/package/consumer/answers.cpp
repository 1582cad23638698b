#include <jternary/api.h>

#include <iostream>

void printAnswers() {
  std::cout << '[' << jternary::api::explain("char='A'", "int", "print") << ','
            << jternary::api::check("Integer a = null; Integer r = a == null ? a : 0;") << "]\n";
}
