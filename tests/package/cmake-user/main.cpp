#include <iostream>
#include <twostage/solve.hpp>

int main() {
  twostage::InstanceData data;
  data.vertex_count = 3;
  data.edges = {{0, 1}, {1, 2}};
  data.probabilities = {0.4, 0.6};
  data.first = {5, 1};
  data.second = {2, 4, 9, 0};
  std::cout << twostage::solve(twostage::Instance(data)).value << '\n';
}
