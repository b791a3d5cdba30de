#include "io/guess/standard_formats.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/text_cursor.hpp"
#include "io/guess/vocabulary.hpp"
#include "io/table/format_rules.hpp"
#include "io/table/non_rows.hpp"

namespace ifvs::io {
namespace {

constexpr auto standard_formats = std::to_array<StandardFormat>({
    {.format = Format::bed,
     .extensions = ".bed .bedgraph .narrowpeak .broadpeak .gappedpeak",
     .names = "chrom chromStart|start chromEnd|end name score strand thickStart thickEnd itemRgb blockCount blockSizes "
              "blockStarts",
     .least_cells = 3,
     .by_chromosome = true,
     .id = 3,
     .start = 1,
     .end = 2},
    {.format = Format::gff,
     .extensions = ".gff .gff2 .gff3 .gtf",
     .names = "seqid|seqname|chrom source type|feature start end score strand phase|frame attributes|attribute",
     .least_cells = 8,
     .by_chromosome = true,
     .id = 8,
     .start = 3,
     .end = 4},
    {.format = Format::vcf,
     .extensions = ".vcf .gvcf",
     .names = "CHROM POS ID REF ALT QUAL FILTER INFO",
     .least_cells = 8,
     .by_chromosome = true,
     .id = 2,
     .start = 1,
     .rules = &vcf_rules},
    {.format = Format::swf,
     .extensions = ".swf",
     .names = "job|job_number|job_id submit|submit_time wait|wait_time run_time|run "
              "processors|allocated_processors|number_of_allocated_processors "
              "cpu_time|average_cpu_time_used memory|used_memory requested_processors|requested_number_of_processors "
              "requested_time "
              "requested_memory status user|user_id group|group_id executable|executable_number queue|queue_number "
              "partition|partition_number preceding_job|preceding_job_number think_time",
     .least_cells = 4,
     .by_chromosome = false,
     .id = 0,
     .start = 1,
     .delay = 2,
     .duration = 3,
     .rules = &swf_rules},
});

std::vector<std::string> split_at(std::string_view list, char separator) {
  std::vector<std::string> items;
  for (std::size_t at = 0; at < list.size(); at += items.back().size() + 1)
    items.emplace_back(list.substr(at, list.find(separator, at) - at));
  return items;
}

bool is_row_of(const StandardFormat& standard, const SampleLine& line) {
  return !line.comment && line.cells.size() >= std::min<std::size_t>(standard.least_cells, 5) &&
         line.kind(standard.start) == ValueKind::number &&
         line.kind(standard.end.value_or(standard.start)) == ValueKind::number;
}

bool is_header_of(const StandardFormat& standard, const SampleLine& line) {
  const auto name = [&](std::size_t column) {
    return column < line.cells.size() && !line.kind(column) ? letters_and_digits(line.cells[column]) : "";
  };
  if (!standard.end) return standard.format == Format::vcf && name(0) == "chrom" && name(standard.start) == "pos";
  return name(standard.start).ends_with("start") &&
         (name(*standard.end).ends_with("end") || name(*standard.end).ends_with("stop"));
}

struct SplitSample {
  Dialect dialect;
  std::vector<SampleLine> lines;
};

// Tabs let a name hold spaces, so they are preferred where they do as well. Quotes are only text in these formats,
// unless a spreadsheet has saved the file.
SplitSample best_split(const StandardFormat& standard, std::string_view text, std::optional<char> delimiter) {
  const auto split = [&](char with) {
    Dialect dialect{with, with == ' ' ? Split::spaces : Split::delimiter, with == ',' || with == ';'};
    if (with == '\t') dialect.cells_without_spaces = standard.format == Format::bed ? 3 : 0;
    return SplitSample{dialect, take_sample(text, dialect, 0)};
  };
  const auto rows_in = [&](const SplitSample& sample) {
    return std::ranges::count_if(sample.lines, [&](const SampleLine& line) { return is_row_of(standard, line); });
  };
  SplitSample best = split(delimiter.value_or(standard.format == Format::swf ? ' ' : '\t'));
  for (const char other : delimiter ? std::string_view() : " ,;") {
    if (rows_in(best) == std::ssize(best.lines)) break;
    if (SplitSample next = split(other); rows_in(next) > rows_in(best)) best = std::move(next);
  }
  return best;
}

bool is_chromosome(const std::string& name) {
  const std::string lower = to_lower(name);
  return std::ranges::any_of(std::initializer_list<std::string_view>{"chr", "scaffold", "contig", "nc_"},
                             [&](std::string_view prefix) { return lower.starts_with(prefix); }) &&
         !lower.starts_with("chris");
}

// Ensembl names them 1 to 22, X, Y and MT. Numbers alone could be starts.
bool has_bare_chromosomes(std::span<const SampleLine> lines) {
  const StandardFormat& bed = standard_formats.front();
  const auto lettered = std::ranges::count_if(lines, [&](const SampleLine& line) {
    return is_row_of(bed, line) && is_one_of(line.cells[0], {"X", "Y", "MT"});
  });
  const auto numbered = std::ranges::count_if(
      lines, [&](const SampleLine& line) { return is_row_of(bed, line) && line.kind(0) && line.cells[0].size() <= 2; });
  return lettered > 0 && numbered > 0 && lettered + numbered == std::ssize(lines);
}

bool is_gff_row(const SampleLine& line) {
  return is_row_of(*standard_format(Format::gff), line) && line.cells.size() >= 8 && !line.kind(2) &&
         is_one_of(line.cells[6], "+ - . ?") && is_one_of(line.cells[7], "0 1 2 .");
}

bool is_vcf_row(const SampleLine& line) {
  const auto is_bases = [](const std::string& cell) {
    return !cell.empty() && cell.find_first_not_of("ACGTN") == std::string::npos;
  };
  return is_row_of(*standard_format(Format::vcf), line) && line.cells.size() >= 8 && !line.kind(2) &&
         is_bases(line.cells[3]) && !line.kind(4);
}

// Eighteen numbers, of which logs leave some as -1.
bool is_swf_row(const SampleLine& line) {
  return line.cells.size() == 18 && line.values() == 18 && std::ranges::count(line.cells, "-1") > 0;
}

}  // namespace

const StandardFormat* standard_format(Format format) {
  const auto* const found = std::ranges::find(standard_formats, format, &StandardFormat::format);
  return found == standard_formats.end() ? nullptr : found;
}

MaybeColumn standard_column(const StandardFormat& standard, std::string_view name) {
  const std::vector<std::string> columns = split_at(standard.names, ' ');
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (!named_columns(split_at(columns[column], '|'), name).empty()) return column;
  }
  return std::nullopt;
}

std::optional<Format> declared_standard_format(std::string_view extension, std::string_view text) {
  if (extension.size() > 4 && extension.starts_with(".bed") && is_digit(extension[4])) return Format::bed;
  for (const StandardFormat& standard : standard_formats) {
    if (is_one_of(extension, standard.extensions)) return standard.format;
  }
  const std::string opening = letters_and_digits(text.substr(0, 32));
  if (text.substr(0, 2).find('#') == std::string_view::npos) return std::nullopt;
  if (opening.starts_with("fileformatvcf") || opening.starts_with("chromposidrefalt")) return Format::vcf;
  return opening.starts_with("gffversion") || opening.starts_with("gtfversion") ? std::optional(Format::gff)
                                                                                : std::nullopt;
}

std::optional<Format> apparent_standard_format(std::string_view text) {
  const StandardFormat& bed = standard_formats.front();
  const std::vector<SampleLine> lines = take_sample(text, {' ', Split::spaces, false}, 0);
  const auto first =
      std::ranges::find_if(lines, [](const SampleLine& line) { return !line.comment && !is_track_line(line.text); });
  if (first != lines.end()) {
    if (is_gff_row(*first)) return Format::gff;
    if (is_vcf_row(*first) || is_header_of(*standard_format(Format::vcf), *first)) return Format::vcf;
    if (is_swf_row(*first)) return Format::swf;
  }
  const auto bed_if = [](bool is_bed) { return is_bed ? std::optional(Format::bed) : std::nullopt; };
  for (const SampleLine& line : lines) {
    if (is_track_line(line.text))
      return bed_if(line.text.find('=') != std::string_view::npos || line.cells[0] == "browser");
    if (is_header_of(bed, line)) return bed_if(letters_and_digits(line.cells[0]).starts_with("chr"));
    if (line.comment) continue;
    const bool has_strand = line.cells.size() >= 6 && is_one_of(line.cells[5], "+ -");
    return bed_if(is_row_of(bed, line) && (is_chromosome(line.cells[0]) || has_strand || has_bare_chromosomes(lines)));
  }
  return std::nullopt;
}

SampledLayout standard_layout(const StandardFormat& standard, std::string_view text, std::optional<char> delimiter) {
  auto [dialect, lines] = best_split(standard, text, delimiter);
  Layout layout;
  layout.format = standard.format;
  layout.dialect = dialect;

  const auto is_header = [&](const SampleLine& line) { return is_header_of(standard, line); };
  const auto first_row = std::ranges::find_if(lines, [&](const SampleLine& line) {
    return is_row_of(standard, line) || (!line.comment && !is_track_line(line.text) && !is_header(line));
  });
  const auto header = std::find_if(lines.begin(), first_row, is_header);
  layout.body = first_row != lines.end() ? first_row->begin : 0;
  if (first_row == lines.end() && !lines.empty()) layout.body = lines.back().end;
  layout.preamble = text.substr(0, header == first_row ? layout.body : header->begin);
  if (header != first_row) {
    layout.names = header->cells;
    layout.names.front().erase(0, layout.names.front().find_first_not_of('#'));
    layout.header = header->text;
  } else {
    for (const std::string& names : split_at(standard.names, ' '))
      layout.names.push_back(names.substr(0, names.find('|')));
  }

  std::erase_if(lines, [&](const SampleLine& line) { return !is_row_of(standard, line); });
  const std::size_t usual_cells = std::max(standard.least_cells, usual_cell_count(lines));
  layout.width = standard.format == Format::gff ? std::min(usual_cells, standard.id + 1) : usual_cells;
  if (dialect.delimiter == '\t') {
    layout.dialect.least_cells = standard.least_cells;
    layout.dialect.usual_cells = layout.width;
  }
  return {std::move(layout), std::move(lines)};
}

}  // namespace ifvs::io
