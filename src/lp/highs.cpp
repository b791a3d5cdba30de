#include "lp/highs.hpp"

#ifdef IFVS_HIGHS_LIBRARY

#include <dlfcn.h>

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>

namespace ifvs {
namespace {

// Of the Python module or the program that holds this code.
std::filesystem::path own_folder() {
  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&own_folder), &self);
  std::error_code ignored;
  const std::string name = self.dli_fname != nullptr ? self.dli_fname : "";
  return std::filesystem::canonical(name.ends_with(".so") ? name : "/proc/self/exe", ignored).parent_path();
}

std::optional<HighsApi> load_highs() {
  const std::filesystem::path as_built = IFVS_HIGHS_LIBRARY;
  const std::filesystem::path home = own_folder();
  for (const auto& folder : {home / "highs", home / IFVS_HIGHS_FROM_PROGRAM, as_built.parent_path()}) {
    if (!folder.is_absolute()) continue;
    if (void* const library = dlopen((folder / as_built.filename()).c_str(), RTLD_NOW | RTLD_LOCAL))
      return HighsApi{library};
  }
  return std::nullopt;
}

}  // namespace

void* HighsApi::find(const char* name) const {
  if (void* const function = dlsym(library, name)) return function;
  throw std::runtime_error(std::string("the HiGHS library has no function ") + name);
}

const HighsApi* highs_api() {
  static const std::optional<HighsApi> api = load_highs();
  return api ? &*api : nullptr;
}

}  // namespace ifvs

#endif
