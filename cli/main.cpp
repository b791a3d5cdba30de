#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <exception>
#include <ifvs/error.hpp>
#include <new>
#include <string_view>
#include <tuple>

#include "commands/arguments.hpp"
#include "commands/commands.hpp"
#include "io/output/output_file.hpp"
#include "io/source/errors.hpp"

namespace ifvs::cli {
namespace {

// Dying by the signal itself tells the shell what happened.
void clean_up_and_die(int signal) {
  io::remove_unfinished_outputs();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// Touching a mapped file past its end raises SIGBUS.
void report_lost_input(int /*signal*/) {
  io::remove_unfinished_outputs();
  constexpr std::string_view message = "ifvs: the input file was cut short or lost while it was being read\n";
  std::ignore = write(STDERR_FILENO, message.data(), message.size());
  _exit(static_cast<int>(Exit::system_failed));
}

// Makes Ctrl-C, a closed pipe and the like end the program at once, but leave no partial file.
void handle_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, clean_up_and_die) == SIG_IGN) std::signal(signal, SIG_IGN);  // as nohup asks
  }
  std::signal(SIGPIPE, clean_up_and_die);
  std::signal(SIGBUS, report_lost_input);
  std::signal(SIGXFSZ, SIG_IGN);  // the write then fails, and is reported like a full disk
}

Exit fail(Exit status, const char* message) {
  std::fprintf(stderr, "ifvs: %s\n", message);
  return status;
}

// A closed one would be given to the next file opened, and notes or rows would land in that. These fail as it would.
void occupy_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) < 0) open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

Exit run(int count, const char* const* words) {
  try {
    occupy_standard_descriptors();
    handle_signals();
    const Arguments arguments = parse_arguments(count, words);
    return arguments.command == nullptr ? Exit::answered : arguments.command(arguments);
  } catch (const io::BadInput& error) {
    return fail(Exit::bad_input, error.what());
  } catch (const InvalidInput& error) {
    return fail(Exit::bad_input, error.what());
  } catch (const AnswerIsNo& error) {
    return fail(Exit::answer_is_no, error.what());
  } catch (const PinsExceedCap& error) {
    return fail(Exit::answer_is_no, error.what());
  } catch (const std::bad_alloc&) {
    return fail(Exit::system_failed, "out of memory");
  } catch (const std::exception& error) {
    return fail(Exit::system_failed, error.what());
  }
}

}  // namespace
}  // namespace ifvs::cli

// NOLINTNEXTLINE(misc-const-correctness): the language fixes this signature
int main(int count, char** words) { return static_cast<int>(ifvs::cli::run(count, words)); }
