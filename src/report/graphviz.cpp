#include "report/graphviz.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <ifvs/tangle_report.hpp>
#include <memory>

#include "base/printable.hpp"

namespace ifvs::report {
namespace {

// Files and not pipes, so that neither side can wait for the other.
class Scratch {
 public:
  explicit Scratch(std::string_view text = "") {
    if (!file_ || std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0)
      throw GraphvizFailure("cannot write a temporary file for Graphviz");
  }

  [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

  [[nodiscard]] std::string text() const {
    std::string all;
    std::array<char, 1 << 14> part{};
    for (ssize_t size = 0; (size = pread(descriptor(), part.data(), part.size(), std::ssize(all))) > 0;)
      all.append(part.data(), static_cast<std::size_t>(size));
    return all;
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), std::fclose};
};

}  // namespace

std::string dot_label(std::string_view text) {
  std::string label = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') label += '\\';
    label += c;
    if (c == '&') label += "amp;";  // Graphviz reads entities
  }
  return label + '"';
}

std::string dot_to_svg(std::string_view dot) {
  const Scratch in(dot);
  const Scratch out;
  const Scratch errors;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, in.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.descriptor(), STDERR_FILENO);
  std::string program = "dot";
  std::string format = "-Tsvg";
  const std::array<char*, 3> words{program.data(), format.data(), nullptr};
  pid_t child = 0;
  const int failure = posix_spawnp(&child, program.c_str(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) {
    throw GraphvizFailure(
        "a graph is laid out by Graphviz, and its program dot was not found. Install it, as with apt-get install "
        "graphviz or brew install graphviz; or write DOT, under a name that ends in .dot");
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  std::string svg = out.text();
  if (status != 0 || svg.find("<svg") == std::string::npos)
    throw GraphvizFailure("Graphviz's dot has failed: " + printable(errors.text().substr(0, 500)));
  return svg;
}

}  // namespace ifvs::report
