// Adds options whose values are checked as they are parsed. A bad one throws BadInput.
#pragma once

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/printable.hpp"
#include "io/source/errors.hpp"

namespace ifvs::cli {

// The first word for each value is the one that help shows; any that follow it are other spellings.
template <class T, class Target>
CLI::Option* add_choice(CLI::App& app, const std::string& name, Target& target,
                        std::vector<std::pair<std::string, T>> choices, const std::string& help) {
  std::string shown;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (i == 0 || choices[i].second != choices[i - 1].second) shown += (i == 0 ? "" : "|") + choices[i].first;
  }
  const auto take = [=, &target](const std::string& word) {
    const auto found = std::ranges::find(choices, to_lower(word), &std::pair<std::string, T>::first);
    if (found == choices.end()) throw io::BadInput(fmt::format("{} must be {}, not {}", name, shown, in_quotes(word)));
    target = found->second;
  };
  return app.add_option_function<std::string>(name, take, help)->type_name(shown);
}

// In decimal only: the parsing library would read 010 as 8.
template <class Count, class Target>
CLI::Option* add_count(CLI::App& app, const std::string& name, Target& target, const std::string& help) {
  const auto take = [name, &target](const std::string& word) {
    Count count = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), count);
    if (error != std::errc() || end != word.data() + word.size() || word.starts_with('-')) {
      throw io::BadInput(fmt::format("{} must be a whole number from 0 to {}, not {}", name.substr(name.find("--")),
                                     std::numeric_limits<Count>::max(), in_quotes(word)));
    }
    target = count;
  };
  return app.add_option_function<std::string>(name, take, help)->type_name("N");
}

// A cap or a floor. Whether it may have a fraction is known only once all options are.
CLI::Option* add_limit(CLI::App& app, const std::string& name, std::optional<Decimal>& target, const std::string& help);
[[noreturn]] void refuse_limit(const std::string& name, const std::string& word);

// An empty value is refused, as it is likelier an unset shell variable than a wish for the default.
CLI::Option* add_text(CLI::App& app, const std::string& name, std::string& target, const std::string& type,
                      const std::string& help);
void add_repeatable(CLI::App& app, const std::string& name, std::vector<std::string>& target, const std::string& type,
                    const std::string& help);

// The options that are added next are listed under this heading.
inline void list_under(CLI::App& app, std::string_view heading) { app.option_defaults()->group(std::string(heading)); }

}  // namespace ifvs::cli
