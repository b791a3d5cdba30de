#include "base/json_writer.hpp"

#include "base/printable.hpp"

namespace ifvs {

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name).verbatim(":");
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::string(std::string_view text) {
  const std::string utf8 = as_utf8(text);
  value_of("\"");
  for (std::string_view rest = utf8; !rest.empty();) {
    const auto [code, bytes] = first_character(rest);
    if (code == '"' || code == '\\') text_ += '\\';
    text_ += is_control(code) || (in_script_ && code == '<') ? "\\u" + in_hex(code, 4) : rest.substr(0, bytes);
    rest.remove_prefix(bytes);
  }
  text_ += '"';
  return *this;
}

JsonWriter& JsonWriter::begin(std::string_view bracket) {
  value_of(bracket);
  ++depth_;
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::end(std::string_view bracket) {
  text_ += bracket;
  after_value_ = --depth_ > 0;
  if (depth_ == 0 && sink_) {
    text_ += '\n';
    flush();
  }
  return *this;
}

JsonWriter& JsonWriter::value_of(std::string_view json) {
  if (after_value_) text_ += ',';
  after_value_ = true;
  verbatim(json);
  return *this;
}

void JsonWriter::verbatim(std::string_view json) {
  text_ += json;
  if (text_.size() >= std::size_t{1} << 16) flush();
}

void JsonWriter::flush() {
  if (!sink_) return;
  sink_(text_);
  text_.clear();
}

}  // namespace ifvs
