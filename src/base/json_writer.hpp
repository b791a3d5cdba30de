// JSON on one line, written as it goes. A JSON library would round our numbers to doubles, and hold millions in a tree.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "base/decimal.hpp"

namespace ifvs {

// Puts in the commas:
//
//     json.begin_object().key("rows").begin_array().number(1).number(2).end_array().end_object();
class JsonWriter {
 public:
  // Gathers the text, for take().
  JsonWriter() = default;

  // Hands the text to `out.write` in pieces, with a line break after each outermost value.
  template <class Output>
  requires requires(Output& out) { out.write(std::string_view()); }
  explicit JsonWriter(Output& out) : sink_([&out](std::string_view text) { out.write(text); }) {}

  // Gathers text that is safe inside a page's <script>.
  [[nodiscard]] static JsonWriter for_script() {
    JsonWriter json;
    json.in_script_ = true;
    return json;
  }

  JsonWriter& begin_object() { return begin("{"); }
  JsonWriter& end_object() { return end("}"); }
  JsonWriter& begin_array() { return begin("["); }
  JsonWriter& end_array() { return end("]"); }
  JsonWriter& key(std::string_view name);

  // Any bytes: see as_utf8. Control characters are escaped, as JSON is often shown.
  JsonWriter& string(std::string_view text);
  JsonWriter& number(const Decimal& value) { return value_of(to_string(value)); }
  JsonWriter& number(std::integral auto value) { return value_of(std::to_string(value)); }
  JsonWriter& number_or_null(const std::optional<Decimal>& value) { return value ? number(*value) : null(); }
  JsonWriter& boolean(bool value) { return value_of(value ? "true" : "false"); }
  JsonWriter& null() { return value_of("null"); }

  // Calls write(item) for each.
  template <class Items, class Write>
  JsonWriter& array(const Items& items, const Write& write) {
    begin_array();
    for (const auto& item : items) write(item);
    return end_array();
  }

  // A value that is JSON already.
  JsonWriter& value_of(std::string_view json);

  // Any piece of JSON, with its own commas.
  void verbatim(std::string_view json);

  void flush();
  [[nodiscard]] std::string take() { return std::exchange(text_, {}); }

 private:
  JsonWriter& begin(std::string_view bracket);
  JsonWriter& end(std::string_view bracket);

  std::function<void(std::string_view)> sink_;
  std::string text_;
  int depth_ = 0;
  bool after_value_ = false;
  bool in_script_ = false;
};

}  // namespace ifvs
