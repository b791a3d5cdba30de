#include <string>

#include "io/output/row_sink.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

class CsvSink final : public RowSink {
 public:
  explicit CsvSink(RowOutput output) : output_(output) {
    output_.file.encode_as({});
    write_cells(header_cells(output_));
  }

  void write(const Record& record, std::string_view /*line_break*/, Status status, std::string_view place) override {
    write_cells(row_cells(output_, record, status, place));
  }

 private:
  void write_cells(std::vector<TypedCell> cells) {
    const char delimiter = output_.table.layout.dialect.delimiter;
    std::string line;
    for (auto& [text, is_text] : cells) {
      if (is_text && looks_like_formula(text)) text.insert(0, "'");
      const bool needs_quotes = text.find_first_of({delimiter, '"', '\r', '\n'}) != std::string::npos ||
                                (line.empty() && text.find_first_of("#;") == 0);
      if (needs_quotes) {
        append_in_quotes(text, line);
      } else {
        line += text;
      }
      line += delimiter;
    }
    if (!line.empty()) line.back() = '\n';
    output_.file.write(line);
  }

  RowOutput output_;
};

}  // namespace

std::unique_ptr<RowSink> csv_sink(RowOutput output) { return std::make_unique<CsvSink>(output); }

}  // namespace ifvs::io
