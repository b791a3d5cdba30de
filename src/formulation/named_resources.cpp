#include "formulation/named_resources.hpp"

#include <algorithm>
#include <charconv>
#include <ifvs/error.hpp>
#include <map>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"

namespace ifvs {
namespace {

constexpr std::size_t most_places = 40'000'000;  // in all lists, at 32 bytes each

struct CostedPlace {
  Resource resource;
  Decimal cost;
};

class Namer {
 public:
  explicit Namer(const GivenPlaces& given) : given_(given) {
    if (given.lines) named_.names = names_in(*given.lines);
    named_.fewest = given.fewest;
  }

  NamedResources name(std::size_t intervals, Weights& weights) && {
    check_what_is_given();
    read_allowed();
    read_current();
    named_.size = named_.names.size();
    const bool is_nameless = given_.fewest && !given_.lines &&
                             std::ranges::none_of(lists_, [](const auto& list) { return list.has_value(); });
    if (named_.size == 0 && !is_nameless && given_.rows > 0) throw InvalidInput("no resource is named anywhere");
    if (named_.size > 0) make_lists(weights, intervals);
    if (named_.size == 0) named_.current.clear();
    if (intervals > given_.rows) add_meetings(intervals);
    return std::move(named_);
  }

 private:
  void check_what_is_given() const {
    if (!given_.matches.empty() && !given_.lines)
      throw InvalidInput("a match needs a table of resources, with the column to match");
    if (given_.move_cost.size() > 0 && given_.current.codes.empty())
      throw InvalidInput("a cost of moves needs the rows' current resources");
  }

  // Runs `read` for a cell, and if it is refused says in which rows.
  template <class Read>
  auto for_rows_with(const std::vector<std::uint32_t>& codes, std::uint32_t code, const Read& read) const {
    try {
      return read();
    } catch (const InvalidInput& phrase) {
      const auto first = static_cast<std::size_t>(std::ranges::find(codes, code) - codes.begin());
      const auto others = std::ranges::count(codes, code) - 1;
      throw InvalidInput(given_.describe_row(first) +
                         (others > 0 ? " (and " + std::to_string(others) + " more) " : " ") + phrase.what());
    }
  }

  // A column of whole numbers with gaps is often written with fractions, so 11.0 is the resource 11.
  Resource resource_named(std::string_view name, const std::string& verb) {
    std::optional<Resource> found = named_.names.find(name);
    const std::string_view whole = name.substr(0, name.size() - (name.ends_with(".0") ? 2 : 0));
    if (!found && std::ranges::all_of(whole, is_digit)) found = named_.names.find(name = whole);
    if (found || !given_.lines) return found ? *found : named_.names.add(name);
    std::string hint;
    for (std::size_t each = 0; each < named_.names.size() && hint.empty(); ++each) {
      if (same_word(named_.names[each], name)) hint = ", though " + in_quotes(named_.names[each]) + " is";
    }
    throw InvalidInput(verb + ' ' + in_quotes(name) + ", which is not in " + given_.table_name + hint);
  }

  std::optional<std::vector<CostedPlace>> read_list(std::uint32_t code, const NameTable& known) {
    const auto* const cell = std::get_if<std::string>(&given_.allowed[code]);
    const auto list = cell != nullptr ? parse_allowed(*cell, known, given_.mark) : std::get<1>(given_.allowed[code]);
    if (!list) return std::nullopt;
    std::vector<CostedPlace> places;
    for (const auto& [name, cost] : *list) {
      if (cost.mantissa < 0) throw InvalidInput("has a negative cost for " + in_quotes(name));
      places.push_back({resource_named(name, "allows"), cost});
    }
    std::ranges::sort(places, {}, &CostedPlace::resource);
    const auto twice = std::ranges::adjacent_find(
        places, [](const auto& a, const auto& b) { return a.resource == b.resource && a.cost != b.cost; });
    if (twice != places.end()) throw InvalidInput("has two costs for " + in_quotes(named_.names[twice->resource]));
    return places;
  }

  void read_allowed() {
    const NameTable known = named_.names;
    for (std::uint32_t code = 0; code < given_.allowed.size(); ++code)
      lists_.push_back(for_rows_with(given_.allowed_codes, code, [&] { return read_list(code, known); }));
  }

  void read_current() {
    const auto& [cells, codes] = given_.current;
    std::vector<Resource> by_code;
    by_code.reserve(cells.size());
    for (std::uint32_t code = 0; code < cells.size(); ++code) {
      by_code.push_back(for_rows_with(codes, code, [&] {
        const std::string_view name = without_padding(given_.current.cells[code]);
        if (!named_.names.find(name) && is_missing(name)) return no_resource;
        if (is_spreadsheet_error(name))
          throw InvalidInput("has " + in_quotes(name) + ", which is a spreadsheet's error");
        return resource_named(name, "has");
      }));
    }
    for (const std::uint32_t code : codes) named_.current.push_back(by_code[code]);
  }

  // Any of a resource's lines may have its value, but no two may differ.
  [[nodiscard]] std::vector<MatchedCell> values_of_resources(const Match& match) const {
    std::vector values(named_.size, MatchedCell(""));
    for (std::size_t line = 0; given_.lines && line < given_.lines->size(); ++line) {
      const std::optional<Resource> resource = named_.names.find((*given_.lines)[line]);
      const MatchedCell cell(match.of_lines[line]);
      if (!resource || cell.text.empty()) continue;
      if (MatchedCell& value = values[*resource]; value.text.empty()) {
        value = cell;
      } else if (value.text != cell.text) {
        throw InvalidInput("for " + in_quotes(match.text) + ", " + in_quotes(named_.names[*resource]) + " has both " +
                           in_quotes(value.text) + " and " + in_quotes(cell.text) + " in " + given_.table_name);
      }
    }
    return values;
  }

  // The finest unit of all, as a power of ten.
  [[nodiscard]] int choose_exponent(int of_weights) const {
    int exponent = of_weights;
    const auto refine = [&](const Decimal& cost) {
      if (cost.mantissa != 0 && cost.exponent < exponent) exponent = std::min(exponent, normalized(cost).exponent);
    };
    for (const auto& list : lists_) {
      for (std::size_t p = 0; list && p < list->size(); ++p) refine((*list)[p].cost);
    }
    for (std::size_t row = 0; row < given_.move_cost.size(); ++row) refine(given_.move_cost[row]);
    return exponent;
  }

  static Sum units_of(const Decimal& value, int exponent) {
    const std::optional<Sum> units = in_units(value, exponent);
    if (units && *units <= max_total_weight) return *units;
    throw InvalidInput("the weights and the costs have too many digits to be added exactly; round them");
  }

  static void refine(Weights& weights, std::size_t intervals, int exponent) {
    if (exponent == weights.exponent) return;
    Intervals view;
    weights.lend_to(view);
    std::vector<Sum> finer(intervals);
    for (std::size_t i = 0; i < intervals; ++i) finer[i] = units_of(weights.value(view.weight_of(i)), exponent);
    weights.wide = std::move(finer);
    weights.narrow.clear();
    weights.exponent = exponent;
  }

  [[nodiscard]] std::vector<Place> places_of(std::size_t row, const std::vector<std::vector<MatchedCell>>& values,
                                             int exponent) const {
    std::vector<Place> places;
    if (const auto& list = lists_.empty() ? std::nullopt : lists_[given_.allowed_codes[row]]) {
      for (const auto& [resource, cost] : *list) places.push_back({resource, units_of(cost, exponent)});
    } else {
      for (Resource each = 0; each < named_.size; ++each) places.push_back({each});
    }
    for (std::size_t m = 0; m < values.size(); ++m) {
      const Match& match = given_.matches[m];
      const MatchedCell cell(match.of_rows[row]);
      for_rows_with(match.of_rows.codes, match.of_rows.codes[row], [&] {
        std::erase_if(places, [&](const Place& place) { return !passes(match, cell, values[m][place.resource]); });
      });
    }
    return places;
  }

  // Rows that have the same cells share a list.
  void make_lists(Weights& weights, std::size_t intervals) {
    const int exponent = choose_exponent(weights.exponent);
    refine(weights, intervals, exponent);
    for (std::size_t row = 0; row < given_.move_cost.size(); ++row)
      named_.move_cost.push_back(units_of(given_.move_cost[row], exponent));
    if (lists_.empty() && given_.matches.empty()) return;

    std::vector<std::vector<MatchedCell>> values;
    values.reserve(given_.matches.size());
    for (const Match& match : given_.matches) values.push_back(values_of_resources(match));
    std::map<std::vector<std::uint32_t>, std::uint32_t> by_cells;
    std::vector<std::uint32_t> cells;
    for (std::size_t row = 0, places = 0; row < given_.rows; ++row) {
      cells.assign(1, lists_.empty() ? 0 : given_.allowed_codes[row]);
      for (const Match& match : given_.matches) cells.push_back(match.of_rows.codes[row]);
      const auto [found, is_new] = by_cells.try_emplace(cells, static_cast<std::uint32_t>(by_cells.size()));
      named_.list_of.push_back(found->second);
      if (is_new) places += named_.allowed.emplace_back(places_of(row, values, exponent)).size();
      if (places > most_places)
        throw InvalidInput("the rows that differ have more than " + std::to_string(most_places) +
                           " places in all; round what is matched");
    }
  }

  void add_meetings(std::size_t intervals) {
    if (!named_.current.empty()) named_.current.resize(intervals, no_resource);
    if (!named_.move_cost.empty()) named_.move_cost.resize(intervals, 0);
    if (named_.list_of.empty()) return;
    named_.list_of.resize(intervals, static_cast<std::uint32_t>(named_.allowed.size()));
    std::vector<Place>& all = named_.allowed.emplace_back();
    for (Resource each = 0; each < named_.size; ++each) all.push_back({each});
  }

  const GivenPlaces& given_;
  NamedResources named_;
  std::vector<std::optional<std::vector<CostedPlace>>> lists_;  // by code; nothing allows all
};

}  // namespace

std::optional<Resource> NamedResources::find(std::string_view name) const {
  if (size > 0) return names.find(name);
  Resource number = 0;
  std::from_chars(name.data(), name.data() + name.size(), number);
  return number > 0 && name_of(number - 1) == name ? std::optional(number - 1) : std::nullopt;
}

NameTable names_in(const std::vector<std::string>& lines) {
  NameTable names;
  for (const std::string& name : lines) {
    if (!name.empty()) names.add(name);
  }
  return names;
}

NamedResources name_resources(const GivenPlaces& given, std::size_t intervals, Weights& weights) {
  return Namer(given).name(intervals, weights);
}

}  // namespace ifvs
