// Usage: pagmo-search cmaes|sade DIMENSION SEED. Searches [-5, 5]^D, with restarts, until its input is closed.
// It writes each point to standard output and reads its value from standard input, as raw doubles.
#include <unistd.h>

#include <cmath>
#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <string>

using pagmo::vector_double;

struct Remote {
  std::size_t dimension = 1;

  vector_double fitness(const vector_double &x) const {
    double value;
    if (write(1, x.data(), sizeof value * x.size()) < 0 || read(0, &value, sizeof value) != sizeof value) _exit(0);
    return {value};
  }

  std::pair<vector_double, vector_double> get_bounds() const {
    return {vector_double(dimension, -5), vector_double(dimension, 5)};
  }
};

int main(int, char **arguments) {
  const bool isCma = std::string(arguments[1]) == "cmaes";
  const std::size_t dimension = std::stoul(arguments[2]);
  const unsigned generations = 1000000;
  const double tolerance = 1e-11;
  std::size_t size = isCma ? 4 + std::floor(3 * std::log(dimension)) : std::max<std::size_t>(20, 2 * dimension);
  for (unsigned seed = 1000 * std::stoul(arguments[3]);; seed++) {
    const pagmo::population population(Remote{dimension}, size, seed);
    if (isCma) pagmo::cmaes(generations, -1, -1, -1, -1, 0.2, tolerance, tolerance, false, true, seed).evolve(population);
    else pagmo::sade(generations, 2, 1, tolerance, tolerance, false, seed).evolve(population);
    if (isCma && size < 2000) size *= 2;
  }
}
