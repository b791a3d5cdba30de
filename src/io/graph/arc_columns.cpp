#include "io/graph/arc_columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/vocabulary.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

bool has_braces(const Fields& fields) { return fields.size() > 2 && fields[2].starts_with('{'); }

// From {'weight': 3, 'fixed': True}, or from NumPy's {'weight': np.int64(3)}.
std::optional<std::string> value_in_braces(std::string_view braces, std::string_view key) {
  for (const char quote : {'\'', '"'}) {
    const std::string written = fmt::format("{0}{1}{0}:", quote, key);
    const std::size_t at = braces.find(written);
    if (at == std::string_view::npos) continue;
    std::string_view value = braces.substr(at + written.size());
    value = value.substr(0, value.find_first_of(",})"));
    std::string text(value.substr(value.find('(') + 1));
    std::erase_if(text, [](char c) { return c == '\'' || c == '"' || c == ' '; });
    return text == "None" ? "" : text;
  }
  return std::nullopt;
}

std::vector<std::string> contents(const Fields& fields) {
  std::vector<std::string> names;
  names.reserve(fields.size());
  for (const std::string_view field : fields) names.push_back(content(field));
  return names;
}

}  // namespace

std::optional<EdgeHeader> header_by_arc_columns(const Fields& fields, const Fields& below, const ReadOptions& options) {
  if (fields.size() < 3 || has_braces(fields) || !usual_columns(contents({fields[0], fields[1]}), Role::weight).empty())
    return std::nullopt;
  const std::vector<std::string> others = contents({fields.begin() + 2, fields.end()});
  const auto is_there = [&](const std::string& choice) {
    return !choice.empty() && !numbered_column(choice) && !named_columns(others, choice).empty();
  };
  const bool heads_numbers =
      below.size() > 2 && guess_kind(below[2]) && !is_missing(others[0]) && std::ranges::none_of(others[0], is_digit);
  if (!heads_numbers && usual_columns(others, Role::weight).empty() && !is_there(options.columns.weight) &&
      !is_there(options.columns.pin))
    return std::nullopt;
  return EdgeHeader{.type = std::nullopt, .width = fields.size()};
}

ArcColumns::ArcColumns(const Reading& reading, const Fields& names, const EdgeHeader& header)
    : reading_(reading),
      choices_(reading.options.columns),
      names_(contents(names)),
      weight_(chosen(choices_.weight, "--weight")),
      pin_(chosen(choices_.pin, "--pin")),
      width_(std::max({header.width, weight_.value_or(0) + 1, pin_.value_or(0) + 1})) {
  if (!choices_.weight.empty() || !reading.wants_weights()) return;
  const std::vector<std::size_t> usual = usual_columns(names_, Role::weight);
  if (usual.size() > 1)
    throw BadInput(reading.text.name() + ": several columns could be the weight; choose one with --weight");
  if (!usual.empty()) weight_ = usual.front();
  is_guess_ = names_.empty() && pin_ != 2;
  if (is_guess_) weight_ = 2;
}

// Without a header, a name may be a key in braces.
std::optional<std::size_t> ArcColumns::chosen(const std::string& choice, std::string_view option) const {
  if (const std::optional<std::size_t> number = numbered_column(choice)) return number;
  if (choice.empty() || names_.empty()) return std::nullopt;
  const std::vector<std::size_t> named = named_columns(names_, choice);
  if (named.size() == 1) return named.front();
  std::vector<std::string> listed = names_;
  std::ranges::transform(listed, listed.begin(), in_quotes);
  throw BadInput(
      fmt::format("{}: {} must name one column, by name or by number from 1, and {} does not.\nThe columns are: {}",
                  reading_.text.name(), option, in_quotes(choice), fmt::join(listed, ", ")));
}

std::optional<std::string> ArcColumns::weight_in(const Fields& fields) const {
  if (!reading_.wants_weights()) return std::nullopt;
  if (!names_.empty() || !has_braces(fields))
    return weight_ && *weight_ < fields.size() ? std::optional(content(fields[*weight_])) : std::nullopt;
  if (!choices_.weight.empty()) return value_in_braces(fields[2], choices_.weight);
  const std::optional<std::string> weight = value_in_braces(fields[2], "weight");
  return weight ? weight : value_in_braces(fields[2], "cost");
}

void ArcColumns::read(const Fields& fields, PartialGraph& partial) {
  const Text& text = reading_.text;
  if (const std::optional<std::string> weight = weight_in(fields); weight && !weight->empty()) {
    if (const auto fault = partial.set_weight(partial.last_arc(), *weight, reading_.options.decimal))
      refuse(text, fields[0], *fault + (is_guess_ ? ". If the third column is no weight, add --unweighted" : ""));
    if (!has_braces(fields) && std::exchange(is_guess_, false)) {
      reading_.notes.push_back(text.located(
          fields[0], "the third column is taken as the weight; --weight 3 says so, and --unweighted leaves it out"));
    }
  }
  std::optional<std::string> pin;
  if (pin_) pin = *pin_ < fields.size() ? content(fields[*pin_]) : "";
  if (names_.empty() && has_braces(fields) && !choices_.pin.empty()) pin = value_in_braces(fields[2], choices_.pin);
  if (const auto fault = pin ? partial.set_pin(partial.last_arc(), *pin) : std::nullopt)
    refuse(text, fields[0], *fault);
}

}  // namespace ifvs::io
