// Usage: ifvs_fuzz --target=NAME [libFuzzer's options and corpus folders]
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <ifvs/error.hpp>
#include <map>
#include <span>

#include "base/printable.hpp"
#include "flow/stream_solver.hpp"
#include "io/source/errors.hpp"
#include "targets.hpp"

namespace {

using ifvs::io::Format;
using Target = std::function<void(std::string_view)>;

Target target;

Target reading(void (*read)(std::string_view, Format), Format format) {
  return [=](std::string_view bytes) { read(bytes, format); };
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, const char* const* const* words) {
  namespace fuzz = ifvs::fuzz;
  const std::map<std::string, Target> targets{{"numbers", fuzz::numbers},
                                              {"times", fuzz::times},
                                              {"places", fuzz::places},
                                              {"table", reading(fuzz::table, Format::csv)},
                                              {"bed", reading(fuzz::table, Format::bed)},
                                              {"gff", reading(fuzz::table, Format::gff)},
                                              {"vcf", reading(fuzz::table, Format::vcf)},
                                              {"swf", reading(fuzz::table, Format::swf)},
                                              {"json", reading(fuzz::table, Format::json)},
                                              {"ics", reading(fuzz::table, Format::ics)},
                                              {"xlsx", reading(fuzz::table, Format::xlsx)},
                                              {"edges", reading(fuzz::graph, Format::edges)},
                                              {"dimacs", reading(fuzz::graph, Format::dimacs)},
                                              {"graph6", reading(fuzz::graph, Format::graph6)},
                                              {"graphml", reading(fuzz::graph, Format::graphml)},
                                              {"dot", reading(fuzz::graph, Format::dot)},
                                              {"pace2022", reading(fuzz::graph, Format::pace2022)},
                                              {"sif", reading(fuzz::graph, Format::sif)},
                                              {"json_graph", reading(fuzz::graph, Format::json_graph)},
                                              {"certificate", fuzz::certificate},
                                              {"solvers", fuzz::solvers}};
  for (const char* const word : std::span(*words, static_cast<std::size_t>(*count))) {
    for (const auto& [name, run] : targets) {
      if (word == "--target=" + name) target = run;
    }
  }
  if (target) return 0;
  std::fputs("name a target with --target=NAME; the names are the folders of fuzz/seeds\n", stderr);
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    target({reinterpret_cast<const char*>(data), size});
  } catch (const ifvs::InvalidInput& refusal) {
    ifvs::fuzz::expect(refusal.what() == ifvs::weights_too_wide, "the readers give the library only what it takes");
  } catch (const ifvs::io::BadInput& refusal) {
    std::string message = refusal.what();
    std::erase(message, '\n');
    ifvs::fuzz::expect(ifvs::printable(message) == message, "a message is safe to print");
  }
  return 0;
}
