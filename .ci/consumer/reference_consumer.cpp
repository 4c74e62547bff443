#include <carlson/reference.hpp>
#include <iostream>

int main() {
  namespace reference = carlson::reference;
  std::cout << to_digits(reference::rc, {{0.0, 0.25}}, 38).value().re.text() << '\n';
}
