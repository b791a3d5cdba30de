// Lets other Python threads run during a long call.
#pragma once

#include <nanobind/nanobind.h>

#include <chrono>
#include <thread>

namespace ifvs::python {

class WithoutGil {
 public:
  WithoutGil() = default;
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil() { take_gil(state_); }

  // Runs Python's signal handlers, and says whether one raised. Only for the thread that made this.
  [[nodiscard]] bool signal_raised() {
    take_gil(state_);
    const bool raised = PyErr_CheckSignals() != 0;
    state_ = PyEval_SaveThread();
    return raised;
  }

 private:
  // Once the interpreter is exiting, Python before 3.14 ends a daemon thread here by unwinding its stack, which aborts
  // the process at the first function that may not throw. So the unwinding is held up for good, as 3.14 itself does.
  [[gnu::noinline]] static void take_gil(PyThreadState* state) {
    struct HoldUp {
      bool is_unwinding = true;
      ~HoldUp() {
        while (is_unwinding) std::this_thread::sleep_for(std::chrono::hours(1));  // NOLINT(bugprone-infinite-loop)
      }
    } hold_up;
    PyEval_RestoreThread(state);
    hold_up.is_unwinding = false;
  }

  PyThreadState* state_ = PyEval_SaveThread();
};

}  // namespace ifvs::python
