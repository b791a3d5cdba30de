#include "command_line/option_types.hpp"

#include "formulation/limit_lines.hpp"

namespace ifvs::cli {

void refuse_limit(const std::string& name, const std::string& word) {
  throw io::BadInput(fmt::format("{} must be a whole number from 0 to {}, not {}; beside --demand it may have decimals",
                                 name.substr(name.find("--")), to_string(unlimited), in_quotes(word)));
}

CLI::Option* add_limit(CLI::App& app, const std::string& name, std::optional<Decimal>& target,
                       const std::string& help) {
  const auto take = [name, &target](const std::string& word) {
    const bool is_plain = word.find_first_not_of("0123456789.") == std::string::npos;
    const Value limit = parse_number(word, DecimalMark::point);
    if (!is_plain || !limit || limit.rounded || limit.amount > unlimited) refuse_limit(name, word);
    target = limit.amount;
  };
  return app.add_option_function<std::string>(name, take, help);
}

CLI::Option* add_text(CLI::App& app, const std::string& name, std::string& target, const std::string& type,
                      const std::string& help) {
  const auto take = [name, &target](const std::string& word) {
    if (word.empty()) throw io::BadInput(name + " needs a value");
    target = word;
  };
  return app.add_option_function<std::string>(name, take, help)->type_name(type);
}

void add_repeatable(CLI::App& app, const std::string& name, std::vector<std::string>& target, const std::string& type,
                    const std::string& help) {
  const auto take = [name, &target](const std::vector<std::string>& words) {
    if (std::ranges::count(words, "") > 0) throw io::BadInput(name + " needs a value");
    target = words;
  };
  app.add_option_function<std::vector<std::string>>(name, take, help + "; may be repeated")
      ->type_name(type)
      ->allow_extra_args(false);
}

}  // namespace ifvs::cli
