#include "lp/highs.hpp"

#include <ifvs/version.hpp>

#ifdef IFVS_HIGHS_LIBRARY

#include <HConfig.h>
#include <dlfcn.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <vector>

#ifdef __ELF__
#include <link.h>
#endif

namespace ifvs {
namespace lp {
namespace {

using std::filesystem::path;

// Of the Python module or the program that holds this code.
path own_folder() {
  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&own_folder), &self);
  std::error_code ignored;
  const std::string name = self.dli_fname != nullptr ? self.dli_fname : "";
  return std::filesystem::canonical(name.ends_with(".so") ? name : "/proc/self/exe", ignored).parent_path();
}

std::vector<path> places() {
  std::error_code ignored;
  const char* const named = std::getenv("IFVS_HIGHS");
  if (named != nullptr && *named != '\0') return {std::filesystem::absolute(named, ignored)};
  return {own_folder() / IFVS_HIGHS_INSTALLED, IFVS_HIGHS_LIBRARY};
}

// The loader would map a file that is cut short, and crash on touching it.
bool is_cut_short([[maybe_unused]] const path& file) {
#ifdef __ELF__
  ElfW(Ehdr) header{};
  std::ifstream in(file, std::ios::binary);
  in.read(reinterpret_cast<char*>(&header), sizeof header);
  in.seekg(0, std::ios::end);
  return !in ||
         static_cast<std::uintmax_t>(in.tellg()) < header.e_shoff + std::uintmax_t{header.e_shnum} * header.e_shentsize;
#else
  return false;
#endif
}

// HiGHS calls its own functions by name, so those of another copy in the process would take their place. Deep binding
// prevents that. It is used only then, as it also passes over a program's own allocator, and sanitizers forbid it.
std::optional<int> loader_flags() {
  const auto is_loaded = [](const char* symbol) { return dlsym(RTLD_DEFAULT, symbol) != nullptr; };
  if (!is_loaded("Highs_create") && !is_loaded("_ZN5HighsC1Ev")) return RTLD_NOW | RTLD_LOCAL;
#ifdef RTLD_DEEPBIND
  if (!is_loaded("__sanitizer_set_report_path")) return RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND;
#endif
  return std::nullopt;
}

// The callbacks' structures change between minor versions.
bool serves(const HighsApi& api) {
  return api.is_whole && api.versionMajor() == HIGHS_VERSION_MAJOR && api.versionMinor() == HIGHS_VERSION_MINOR &&
         api.getSizeofHighsInt(nullptr) == sizeof(HighsInt);
}

std::optional<HighsApi> load_highs() {
  const std::optional<int> flags = loader_flags();
  for (const path& file : flags ? places() : std::vector<path>()) {
    void* const library = file.is_absolute() && !is_cut_short(file) ? dlopen(file.c_str(), *flags) : nullptr;
    if (library == nullptr) continue;
    if (const HighsApi api{library}; serves(api)) return api;
    dlclose(library);
  }
  return std::nullopt;
}

}  // namespace

void* HighsApi::find(const char* name) {
  void* const function = dlsym(library, name);
  is_whole = is_whole && function != nullptr;
  return function;
}

const HighsApi* highs_api() {
  static const std::optional<HighsApi> api = load_highs();
  return api ? &*api : nullptr;
}

}  // namespace lp

std::string_view highs_version() { return lp::highs_api() != nullptr ? lp::highs_api()->version() : ""; }

}  // namespace ifvs

#else

std::string_view ifvs::highs_version() { return {}; }

#endif
