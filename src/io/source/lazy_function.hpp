// A function of a shared library that is loaded at the first call.
//
// Linked as usual, the libraries for workbooks and calendars would add 5 ms and 5 MB to every run, as they bring
// OpenSSL and ICU. A wheel does link them, so that they can be copied into it.
#pragma once

#include <atomic>
#include <string_view>
#include <vector>

namespace ifvs::io {

struct OptionalPart {
  std::string_view task;  // such as "reading workbooks"
  bool is_there;          // in this build, and with its library on this machine
};

// It loads their libraries, to be sure.
[[nodiscard]] std::vector<OptionalPart> optional_parts();

// Throws SystemFailure, which says what to install.
[[nodiscard]] void* find_function(const char* library, const char* name);

template <class Signature>
class LazyFunction;

template <class Result, class... Parameters>
class LazyFunction<Result(Parameters...)> {
 public:
  constexpr LazyFunction(const char* library, const char* name) noexcept : library_(library), name_(name) {}

  [[nodiscard]] auto* get() const {
    if (address_ == nullptr) address_ = find_function(library_, name_);
    return reinterpret_cast<Result (*)(Parameters...)>(address_.load());
  }

  Result operator()(Parameters... parameters) const { return get()(parameters...); }

 private:
  const char* library_;
  const char* name_;
  mutable std::atomic<void*> address_ = nullptr;
};

}  // namespace ifvs::io

// Hides the library's own declaration behind one of the same name. The build defines IFVS_LIBRARY_zip and the like.
#define IFVS_LAZY(library, function) \
  constinit const LazyFunction<decltype(::function)> function(IFVS_LIBRARY_##library, #function)
