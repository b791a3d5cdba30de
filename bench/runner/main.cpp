// The compiled half of the benchmark. FILE holds an array of ifvs::Interval, with half-open ends.
//
//     ifvs_bench time FILE K CONTENDER THREADS warm|cold LIMIT    prints "seconds [removed weight]" for each run
//     ifvs_bench network FILE K                                   prints the flow problems, for the peers in Python
//     ifvs_bench csv FILE                                         prints start, end and weight
//     ifvs_bench build                                            prints the compiler, the vector path and LEMON's
//     version
//
// K is a cap, or "varying:K" for caps around it, or "cover:K" for a floor.
#include <lemon/config.h>
#include <malloc.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <fstream>
#include <ifvs/version.hpp>
#include <iostream>
#include <limits>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "contenders.hpp"
#include "pieces.hpp"

namespace ifvs::bench {
namespace {

Work prepare(const std::string& contender, const Case& input) {
  const std::map<std::string, Work (*)(const Case&)> contenders{
      {"ifvs", whole_solve},         {"ifvs saha-pal", saha_pal_solve}, {"ifvs step", solve_step},
      {"ifvs explain", explain_all}, {"ifvs curve", whole_curve},       {"std::sort", sort_starts},
      {"Suurballe", suurballe},      {"CostScaling", cost_scaling},     {"NetworkSimplex", network_simplex},
  };
  if (!contenders.contains(contender)) throw std::invalid_argument("no contender is called " + contender);
  return contenders.at(contender)(input);
}

std::vector<Interval> load(const std::string& path) {
  std::vector<Interval> intervals(std::filesystem::file_size(path) / sizeof(Interval));
  const auto bytes = static_cast<std::streamsize>(std::span(intervals).size_bytes());
  if (!std::ifstream(path, std::ios::binary).read(reinterpret_cast<char*>(intervals.data()), bytes)) {
    throw std::runtime_error("cannot read " + path);
  }
  return intervals;
}

// A run that passes the limit is ended by the alarm, which the driver reads as "too slow".
double time_once(const Work& work, unsigned limit) {
  alarm(limit);
  const auto start = std::chrono::steady_clock::now();
  const std::optional<Sum> removed = work();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  alarm(0);
  std::cout << elapsed.count() << ' ' << (removed ? to_string(*removed) : "") << '\n' << std::flush;
  return elapsed.count();
}

// Freed memory stays with the process, so that every run after the first finds its pages mapped.
void time_warm(const Work& work, unsigned limit) {
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
  constexpr double long_run = 2;  // seconds; page faults are lost in it
  constexpr double enough = 0.3;
  if (time_once(work, limit) > long_run) return;
  for (double spent = 0; spent < enough;) spent += time_once(work, limit);
}

// Gives back what the preparation freed, so that the run maps its own pages.
void time_cold(const Work& work, unsigned limit) {
  malloc_trim(0);
  time_once(work, limit);
}

void print_network(const Case& input) {
  for (const FlowProblem& problem : make_flow_problems(input)) {
    std::cout << problem.supply.size() << ' ' << problem.supply.front() << ' ' << problem.offset;
    for (const auto& [from, to, capacity, cost] : problem.arcs) {
      std::cout << ' ' << from << ' ' << to << ' ' << capacity << ' ' << cost;
    }
    std::cout << '\n';
  }
}

void print_csv(std::span<const Interval> intervals) {
  std::cout << "start,end,weight\n";
  for (const Interval& row : intervals) std::cout << row.start << ',' << row.end << ',' << row.weight << '\n';
}

Options options_for(const std::string& question, std::span<const Interval> intervals) {
  const std::int64_t k = std::stoll(question.substr(question.find(':') + 1));
  Options options{.max_overlap = k, .ends = Ends::half_open};
  if (question.starts_with("cover")) options.min_overlap = k;
  constexpr std::int64_t changes = 1000;
  const Coordinate period = std::ranges::max(intervals, {}, &Interval::end).end / changes + 1;
  for (std::int64_t i = 0; i < changes && question.starts_with("varying"); ++i) {
    const auto chance = static_cast<std::int64_t>(random_bits(0, static_cast<std::uint64_t>(i)) >> 1);
    options.caps.push_back({.count = k - k / 2 + chance % (k + 1), .start = i * period, .end = (i + 1) * period});
  }
  return options;
}

void run(const std::vector<std::string>& arguments) {
  const std::string& command = arguments.at(1);
  if (command == "build") {
    std::cout << IFVS_COMPILER << '\n' << vector_path() << '\n' << LEMON_VERSION << '\n';
    return;
  }
  const std::vector<Interval> intervals = load(arguments.at(2));
  if (command == "csv") return print_csv(intervals);

  Case input{.intervals = intervals, .options = options_for(arguments.at(3), intervals)};
  if (command == "network") return print_network(input);

  input.options.threads = std::stoi(arguments.at(5));
  const auto time = arguments.at(6) == "warm" ? time_warm : time_cold;
  time(prepare(arguments.at(4), input), static_cast<unsigned>(std::stoul(arguments.at(7))));
}

}  // namespace
}  // namespace ifvs::bench

int main(int argc, char** argv) {
  try {
    std::ios::sync_with_stdio(false);
    ifvs::bench::run({argv, argv + argc});
    return EXIT_SUCCESS;
  } catch (const std::exception& error) {
    std::cerr << "ifvs_bench: " << error.what() << " (it is meant to be run by `make bench`)\n";
    return EXIT_FAILURE;
  }
}
