#include <algorithm>
#include <limits>
#include <set>
#include <tuple>

#include "base/ascii.hpp"
#include "base/json_reader.hpp"
#include "base/printable.hpp"
#include "result/certificate.hpp"

namespace ifvs {
namespace {

using Kind = JsonReader::Kind;

class CertificateReader {
 public:
  explicit CertificateReader(std::string_view text) : json_(text, most_depth) {}

  Certificate read() && {
    if (json_.peek() != Kind::object) refuse_certificate("it is not a JSON object");
    members([&](const std::string& key) {
      key_ = key;
      read_member();
    });
    json_.expect_end();
    check_whole("max_overlap", certificate_.max_overlap);
    check_whole("min_overlap", certificate_.min_overlap);
    return std::move(certificate_);
  }

 private:
  static constexpr int most_depth = 16;

  void read_member() {
    Certificate& read = certificate_;
    if (key_ == "format_version") {
      check_version();
    } else if (key_ == "max_overlap") {
      read.max_overlap = limit_or_null();
    } else if (key_ == "min_overlap") {
      read.min_overlap = limit_or_null();
      read.is_cover = true;
    } else if (key_ == "has_caps" || key_ == "has_floors") {
      read.has_lines = one_of("true", "false", Kind::literal);
    } else if (key_ == "has_pins" || key_ == "fewest") {
      (key_ == "fewest" ? read.fewest : read.has_pins) = one_of("true", "false", Kind::literal);
    } else if (key_ == "ends") {
      read.ends = one_of("closed", "half-open", Kind::string) ? Ends::closed : Ends::half_open;
    } else if (key_ == "has_demands" || key_ == "has_links") {
      (key_ == "has_links" ? read.features.links : read.features.demands) = one_of("true", "false", Kind::literal);
    } else if (key_ == "directed" || key_ == "multigraph") {
      if (one_of("true", "false", Kind::literal))
        read.graph_kind = key_ == "directed" ? GraphKind::directed : GraphKind::multigraph;
    } else {
      read_claim();
    }
  }

  // About the answer, where the members above are about the question.
  void read_claim() {
    Certificate& read = certificate_;
    if (key_ == "peak_overlap" && json_.peek() == Kind::literal) {
      std::ignore = limit_or_null();
    } else if (key_ == "exact" || key_ == "optimal") {
      (key_ == "exact" ? read.exact : read.optimal) = one_of("true", "false", Kind::literal);
    } else if (is_one_of(key_,
                         {"count", "edge_count", "excluded_count", "peak_overlap", "removed_count", "removed_weight",
                          "kept_weight", "lower_bound", "error_bound", "cost", "moved_count", "resource_count"})) {
      read.numbers[key_] = number();
    } else if (key_ == "removed_rows" || key_ == "skipped_rows") {
      (key_ == "removed_rows" ? read.removed_rows : read.skipped_rows) = list([&] { return row(); });
    } else if (key_ == "removed_ids") {
      read.removed_ids = list([&] { return id(); });
    } else if (key_ == "removed_arcs") {
      read.removed_arcs = list([&] { return arc(); });
    } else if (key_ == "prices") {
      read.prices = list([&] { return price(); });
    } else if (key_ == "multipliers") {
      read.multipliers = list([&] { return multiplier(); });
    } else if (key_ == "model") {
      read.model = list([&] { return model_interval(); });
    } else {
      read_claim_of_assignment();
    }
  }

  void read_claim_of_assignment() {
    if (key_ == "assignment") {
      certificate_.assignment = list([&] { return id_or_null(); });
    } else if (key_ == "moved_rows") {
      certificate_.moved_rows = list([&] { return row(); });
    } else if (key_ == "resource_prices") {
      certificate_.resource_prices = list([&] { return resource_prices(); });
    } else {
      json_.skip();
    }
  }

  Certificate::ResourcePrices resource_prices() {
    Certificate::ResourcePrices read;
    members([&](const std::string& key) {
      if (key == "resources") {
        read.resources = list([&] { return id(); });
      } else if (key == "prices") {
        read.prices = list([&] { return price(); });
      } else {
        json_.skip();
      }
    });
    return read;
  }

  // Only beside demands may a limit be a decimal.
  void check_whole(const char* key, const std::optional<Decimal>& limit) {
    key_ = key;
    if (limit && !certificate_.features.demands) std::ignore = as_count(*limit);
  }

  void check_version() {
    const Decimal version = number();
    const Sum whole = in_units(version, 0).value_or(0);
    if (whole >= 1 && whole <= latest_certificate_format) return;
    throw MalformedCertificate("is a certificate of format " + abridged(to_string(version)) +
                               ", and this ifvs reads formats up to " + std::to_string(latest_certificate_format) +
                               "; use a later release");
  }

  Certificate::Price price() {
    Certificate::Price read;
    std::optional<Decimal> amount;
    members([&](const std::string& key) {
      if (key == "row") {
        read.row = row();
      } else if (key == "id") {
        read.id = id();
      } else if (key == "price") {
        amount = number();
      } else if (key == "anchor") {
        read.anchor = anchor();
      } else if (key == "period" || key == "meeting") {
        (key == "period" ? read.period : read.meeting) = row();
      } else {
        json_.skip();
      }
    });
    if (!amount || (!read.row && !read.id))
      refuse_certificate("each of its prices must have a row and a price, or for a graph an id and a price");
    read.amount = *amount;
    return read;
  }

  Certificate::Multiplier multiplier() {
    Certificate::Multiplier read;
    std::optional<Decimal> amount;
    int subgraphs = 0;
    const auto ids = [&] { return list([&] { return id(); }); };
    members([&](const std::string& key) {
      const auto* const kind = std::ranges::find(subgraph_names, key, [](const auto& entry) { return entry.second; });
      if (key == "multiplier") {
        amount = number();
      } else if (kind != subgraph_names.end()) {
        ++subgraphs;
        read.kind = kind->first;
        read.ids = read.kind == SubgraphKind::dense ? list(ids) : std::vector<std::vector<std::string>>{ids()};
      } else {
        json_.skip();
      }
    });
    if (!amount || subgraphs != 1)
      refuse_certificate("each of its multipliers must have a multiplier, and one of cycle, clique and dense");
    read.amount = *amount;
    return read;
  }

  Certificate::ModelInterval model_interval() {
    Certificate::ModelInterval read;
    int parts = 0;
    members([&](const std::string& key) {
      if (!is_one_of(key, {"id", "start", "end"})) return json_.skip();
      ++parts;
      if (key == "id") read.id = id();
      if (key != "id") (key == "start" ? read.start : read.end) = count();
    });
    if (parts < 3) refuse_certificate("each interval of its model must have an id, a start and an end");
    return read;
  }

  template <class Visit>
  void members(const Visit& visit) {
    expect(Kind::object, "an object");
    std::set<std::string> seen;
    json_.members([&](const std::string& key) {
      if (!seen.insert(key).second) refuse_certificate("it has the key " + in_quotes(key) + " twice");
      visit(key);
    });
  }

  template <class Read>
  auto list(const Read& read) -> std::vector<decltype(read())> {
    expect(Kind::array, "a list");
    std::vector<decltype(read())> items;
    json_.items([&] { items.push_back(read()); });
    return items;
  }

  Decimal number() {
    expect(Kind::number, "a number");
    const std::string digits = json_.scalar();
    const std::optional<Decimal> value = parse_decimal(digits);
    if (!value) refuse_value(abridged(digits) + " has too many digits");
    return *value;
  }

  std::int64_t count() { return as_count(number()); }

  [[nodiscard]] std::int64_t as_count(const Decimal& value) const {
    const Sum whole = in_units(value, 0).value_or(-1);
    if (whole < 0 || whole > std::numeric_limits<std::int64_t>::max())
      refuse_value(abridged(to_string(value)) + " is not a count");
    return static_cast<std::int64_t>(whole);
  }

  std::optional<Decimal> limit_or_null() {
    if (json_.peek() != Kind::literal) {
      const Decimal limit = number();
      if (limit.mantissa < 0) refuse_value(abridged(to_string(limit)) + " is not a count");
      return limit;
    }
    if (json_.scalar() != "null") refuse_value("something else stands in place of a number");
    return std::nullopt;
  }

  Anchor anchor() {
    expect(Kind::string, "an anchor");
    const std::string name = json_.scalar();
    const auto* const found = std::ranges::find(anchor_names, name);
    if (found == anchor_names.end()) refuse_value(in_quotes(name) + " is no anchor");
    return static_cast<Anchor>(found - anchor_names.begin());
  }

  std::size_t row() { return static_cast<std::size_t>(count()); }

  std::string id() {
    if (json_.peek() != Kind::number) expect(Kind::string, "an id");
    return json_.scalar();
  }

  std::optional<std::string> id_or_null() {
    if (json_.peek() != Kind::literal) return id();
    if (json_.scalar() != "null") refuse_value("something else stands in place of a name");
    return std::nullopt;
  }

  std::vector<std::string> arc() {
    std::vector<std::string> ends = list([&] { return id(); });
    if (ends.size() != 2) refuse_value("an arc does not have two ends");
    return ends;
  }

  // Is it the first?
  bool one_of(const std::string& first, const std::string& second, Kind kind) {
    expect(kind, first + " or " + second);
    const std::string word = json_.scalar();
    if (word != first && word != second) refuse_value(in_quotes(word) + " is neither " + first + " nor " + second);
    return word == first;
  }

  void expect(Kind kind, std::string_view wanted) {
    if (json_.peek() != kind) refuse_value("something else stands in place of " + std::string(wanted));
  }

  [[noreturn]] void refuse_value(const std::string& problem) const {
    refuse_certificate("in " + in_quotes(key_) + ", " + problem);
  }

  JsonReader json_;
  Certificate certificate_;
  std::string key_;  // of the outermost object
};

}  // namespace

void refuse_certificate(const std::string& problem) { throw MalformedCertificate("is not a certificate: " + problem); }

Certificate read_certificate(std::string_view json) {
  try {
    return CertificateReader(json).read();
  } catch (const JsonError& error) {
    refuse_certificate(error.what());
  }
}

}  // namespace ifvs
