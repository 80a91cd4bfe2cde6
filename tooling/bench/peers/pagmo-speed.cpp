// Usage: pagmo-speed DIMENSION PARTICLES GENERATIONS. Prints pagmo's nanoseconds per evaluation on Sphere.
#include <chrono>
#include <iostream>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <string>

using pagmo::vector_double;

struct Sphere {
  std::size_t dimension = 1;

  vector_double fitness(const vector_double &x) const {
    double sum = 0;
    for (double coordinate : x) sum += coordinate * coordinate;
    return {sum};
  }

  std::pair<vector_double, vector_double> get_bounds() const {
    return {vector_double(dimension, -100), vector_double(dimension, 100)};
  }
};

int main(int, char **arguments) {
  const unsigned inertiaVariant = 1, globalBest = 1;
  // pagmo's speed limit is a fraction of the whole range, and ours of half of it.
  const pagmo::pso swarm(std::stoul(arguments[3]), 0.729, 1.494, 1.494, 0.025, inertiaVariant, globalBest, 4, false, 1);
  const auto start = std::chrono::steady_clock::now();
  const auto evolved = swarm.evolve(pagmo::population(Sphere{std::stoul(arguments[1])}, std::stoul(arguments[2]), 1));
  const std::chrono::duration<double, std::nano> elapsed = std::chrono::steady_clock::now() - start;
  std::cout << elapsed.count() / evolved.get_problem().get_fevals() << '\n';
}
