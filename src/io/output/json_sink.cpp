#include <fmt/format.h>

#include <string>
#include <utility>

#include "base/ascii.hpp"
#include "base/json_reader.hpp"
#include "base/json_writer.hpp"
#include "io/output/row_sink.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {
namespace {

std::string annotated_object(const RowOutput& output, std::string_view object, Status status, std::string_view place) {
  std::string text = "{";
  JsonReader json(object, size_limits::nesting_depth, JsonReader::Lenient::yes);
  json.members([&](const std::string& key) {
    std::ignore = json.peek();
    const std::size_t begin = json.offset();
    json.skip();
    if (!is_annotation(key))
      text.append(JsonWriter().string(key).take()).append(": ").append(json.since(begin)) += ", ";
  });
  const std::string value = output.names_resources ? JsonWriter().string(place).take() : std::string(place);
  return fmt::format(R"({}"{}": "{}", "{}": {}}})", text, status_column, name_of(status), output.place_column(),
                     place.empty() ? "null" : value);
}

class JsonSink final : public RowSink {
 public:
  JsonSink(RowOutput output, bool as_lines) : output_(output), as_lines_(as_lines) {
    output_.file.encode_as({});
    if (!as_lines_) output_.file.write("[");
  }

  void write(const Record& record, std::string_view /*line_break*/, Status status, std::string_view place) override {
    const Text& text = output_.table.text;
    const std::string_view original =
        text.converted()->object_of(text.converted()->record_at(text.offset_of(record.text)));
    std::string object = output_.annotates ? annotated_object(output_, original, status, place) : std::string(original);
    if (as_lines_) {
      std::erase_if(object, is_line_break);  // a string holds none
      output_.file.write(object + '\n');
    } else {
      output_.file.write(std::exchange(separator_, ",\n") + object);
    }
  }

  void finish() override {
    if (!as_lines_) output_.file.write("\n]\n");
  }

 private:
  RowOutput output_;
  bool as_lines_;
  std::string separator_ = "\n";
};

}  // namespace

std::unique_ptr<RowSink> json_sink(RowOutput output, bool as_lines) {
  return std::make_unique<JsonSink>(output, as_lines);
}

}  // namespace ifvs::io
