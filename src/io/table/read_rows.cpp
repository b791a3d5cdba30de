#include "io/table/read_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <utility>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "io/table/footer.hpp"
#include "io/table/non_rows.hpp"
#include "io/table/plain_rows.hpp"
#include "io/table/remarks.hpp"
#include "io/table/row_reader.hpp"
#include "io/table/touching.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t chunk_bytes = std::size_t{256} << 10;  // its values stay in the cache until they are joined

// A column of names, as numbers.
struct Labels {
  std::vector<std::uint32_t> codes;
  NameTable names;

  void clear() {
    codes.clear();
    names = {};
  }

  void add(std::string_view name) {
    const bool as_before = !codes.empty() && names[codes.back()] == name;
    codes.push_back(as_before ? codes.back() : names.add(name));
  }

  void append(const Labels& other) {
    std::vector<std::uint32_t> renumbered(other.names.size());
    for (std::size_t i = 0; i < renumbered.size(); ++i) renumbered[i] = names.add(other.names[i]);
    for (const std::uint32_t code : other.codes) codes.push_back(renumbered[code]);
  }
};

// The rows of a chunk, or of all chunks so far.
struct Rows {
  DecimalColumn start;
  DecimalColumn end;
  DecimalColumn weight;
  std::size_t rounded_weights = 0;
  std::vector<std::uint8_t> pinned;
  Labels groups;
  DecimalColumn demand;
  Labels links;
  std::vector<std::uint8_t> days;
  std::vector<std::size_t> endless;  // by their place in the columns
  RowOffsets offsets;
  std::vector<std::size_t> omitted_rows;
  SkippedRows skipped;
  Remarks remarks;
};

struct Chunk : Rows {
  std::size_t begin = 0;
  std::size_t reached = 0;                     // where the next record begins
  std::vector<std::string_view> fault_places;  // of `skipped.reasons`; finding their lines can wait
  std::exception_ptr failure;

  void read(const Table& table, std::size_t from, std::size_t to) {
    reset(from);
    try {
      read_records(table, to);
    } catch (const BadInput&) {
      failure = std::current_exception();  // it counts only if a row does begin at `from`
    }
  }

 private:
  void reset(std::size_t from) {
    begin = reached = from;
    for (DecimalColumn* column : {&start, &end, &weight, &demand}) column->clear();
    rounded_weights = 0;
    pinned.clear();
    groups.clear();
    links.clear();
    days.clear();
    endless.clear();
    offsets.clear();
    omitted_rows.clear();
    skipped = {};
    fault_places.clear();
    failure = nullptr;
  }

  void read_records(const Table& table, std::size_t to) {
    PlainRows plain(table);
    RowReader reader(table);
    Scanner scanner(table.text.view(), table.layout.dialect, begin);
    while (scanner.offset() < to) {
      const std::size_t offset = scanner.offset();
      if (const std::size_t count = plain.read(offset, to); count > 0) {
        add_plain(table, plain, count);
        scanner.seek(plain.line[count]);
      } else {
        add_record(table, reader, scanner.next(), offset);
      }
    }
    reached = scanner.offset();
    remarks = reader.remarks();
  }

  void add_plain(const Table& table, const PlainRows& plain, std::size_t count) {
    start.append(std::span(plain.start).first(count));
    end.append(std::span(plain.end).first(count));
    if (table.is_weighted()) weight.append(std::span(plain.weight).first(count));
    offsets.append(std::span(plain.line).first(count));
    std::string scratch;
    for (std::size_t i = 0; i < count && !table.columns.groups.empty(); ++i)
      groups.add(content(plain.group[i], scratch));
  }

  void add_record(const Table& table, RowReader& reader, const Record& record, std::size_t offset) {
    Row row;
    const Outcome outcome = reader.read(record, row);
    if (outcome == Outcome::not_a_row) return;
    offsets.push_back(offset);
    if (outcome != Outcome::row) omitted_rows.push_back(offsets.size());
    if (outcome == Outcome::excluded_row) return;
    if (outcome == Outcome::bad_row) {
      skipped.rows.push_back(offsets.size());
      if (skipped.wants_reason()) {
        skipped.reasons.push_back(reader.fault());
        fault_places.push_back(record.text);
      }
      return;
    }
    start.push_back(row.start);
    if (row.is_endless()) endless.push_back(end.size());
    end.push_back(row.is_endless() ? row.start : row.end);
    if (table.is_weighted()) weight.push_back(row.weight);
    rounded_weights += std::size_t{row.weight_rounded};
    if (table.columns.pin) pinned.push_back(std::uint8_t{row.pinned});
    if (!table.columns.groups.empty()) groups.add(reader.group(record));
    if (table.columns.demand) demand.push_back(row.demand);
    if (table.columns.days) days.push_back(row.days);
    if (const MaybeColumn column = table.columns.together) links.add(content(table.cell(record, *column)));
  }
};

// The first chunk shows about how many rows there will be. Room that is never touched costs nothing.
void reserve_like(const Chunk& first, std::size_t chunks, Rows& all) {
  const auto room = [&](std::size_t count) { return count * chunks + count * (chunks - 1) / 2; };
  all.start.reserve(room(first.start.size()));
  all.end.reserve(room(first.end.size()));
  all.weight.reserve(room(first.weight.size()));
  all.offsets.reserve(room(first.offsets.size()));
  reserve_huge(all.groups.codes, room(first.groups.codes.size()));
}

void join(Chunk& chunk, const Text& text, Rows& all) {
  for (const std::size_t i : chunk.endless) all.endless.push_back(all.end.size() + i);
  for (const std::size_t row : chunk.omitted_rows) all.omitted_rows.push_back(all.offsets.size() + row);
  for (const std::size_t row : chunk.skipped.rows) all.skipped.rows.push_back(all.offsets.size() + row);
  for (std::size_t i = 0; i < chunk.fault_places.size() && all.skipped.wants_reason(); ++i) {
    all.skipped.explain(text.place_of(chunk.fault_places[i]), chunk.skipped.reasons[i]);
  }
  all.offsets.append(chunk.offsets);
  if (all.offsets.size() > max_intervals)
    throw BadInput(fmt::format("{} has more than {} rows", text.name(), max_intervals));
  all.start.append(chunk.start);
  all.end.append(chunk.end);
  all.weight.append(chunk.weight);
  all.rounded_weights += chunk.rounded_weights;
  all.pinned.insert(all.pinned.end(), chunk.pinned.begin(), chunk.pinned.end());
  all.remarks.absorb(chunk.remarks, text);

  all.groups.append(chunk.groups);
  all.links.append(chunk.links);
  all.demand.append(chunk.demand);
  all.days.insert(all.days.end(), chunk.days.begin(), chunk.days.end());
}

// The first line that begins at or after an offset. It is only a guess, so the search need not go far.
std::size_t line_start(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return text.size();
  const std::size_t found = text.substr(offset - 1, chunk_bytes).find_first_of("\r\n");
  if (found == std::string_view::npos) return std::min(text.size(), offset - 1 + chunk_bytes);
  return offset + found + std::size_t{text.substr(offset - 1 + found).starts_with("\r\n")};
}

Rows read_chunks(const Table& table, const std::function<bool(double)>& on_progress) {
  const std::string_view text = table.text.view();
  const std::size_t body = table.layout.body;
  const std::size_t count = (text.size() - body + chunk_bytes - 1) / chunk_bytes;
  const auto cut = [&](std::size_t task) { return task == 0 ? body : line_start(text, body + task * chunk_bytes); };
  const std::size_t threads = thread_count(table.options.threads);
  std::vector<Chunk> chunks(std::min(threads, count));
  Progress progress(on_progress, static_cast<double>(count));

  Rows all;
  std::size_t reached = body;
  for_each_task_in_order(
      count, threads,
      [&](std::size_t task, std::size_t worker) { chunks[worker].read(table, cut(task), cut(task + 1)); },
      [&](std::size_t task, std::size_t worker) {
        Chunk& chunk = chunks[worker];
        if (chunk.begin != reached) chunk.read(table, reached, cut(task + 1));
        if (chunk.failure) std::rethrow_exception(chunk.failure);
        if (task == 0) reserve_like(chunk, count, all);
        join(chunk, table.text, all);
        reached = chunk.reached;
        constexpr std::size_t chunks_per_release = 32;  // each release interrupts the other threads
        if ((task + 1) % chunks_per_release == 0) table.text.release(text.substr(0, reached));
        progress.advance(1);
      });
  if (count > 1) table.text.release(text);
  return all;
}

void drop_closing_totals(const Table& table, Rows& all) {
  if (all.offsets.size() == 0 || (!all.omitted_rows.empty() && all.omitted_rows.back() == all.offsets.size())) return;
  Scanner scanner(table.text.view(), table.layout.dialect, all.offsets[all.offsets.size() - 1]);
  const Record last = scanner.next();
  if (!has_totals_label(last) || table.has_only_rows()) return;
  const bool totals = ends_with_totals(all.start, all.end, all.weight);
  all.remarks.add(totals ? Remark::totals : Remark::row_like_totals, last.text, table.text);
  if (!totals) return;

  all.offsets.pop_back();
  all.start.pop_back();
  all.end.pop_back();
  std::erase(all.endless, all.end.size());
  if (table.is_weighted()) all.weight.pop_back();
  if (!all.pinned.empty()) all.pinned.pop_back();
  if (!all.groups.codes.empty()) all.groups.codes.pop_back();
  if (table.columns.demand) all.demand.pop_back();
  if (table.columns.together) all.links.codes.pop_back();
  if (table.columns.days) all.days.pop_back();
}

std::vector<Link> to_links(Labels labels) {
  const std::optional<std::uint32_t> empty = labels.names.find("");
  for (Link& link : labels.codes) link = link == empty ? no_link : link + 1;
  return std::move(labels.codes);
}

}  // namespace

TableRows read_rows(const std::shared_ptr<const Table>& table, const std::function<bool(double)>& on_progress,
                    Notes& notes) {
  Rows all = read_chunks(*table, on_progress);
  drop_closing_totals(*table, all);
  const std::string& name = table->text.name();
  table->conventions.write(notes);
  all.remarks.write(name, notes);
  all.skipped.write(name, all.start.size(), notes);
  note_if_none_passed(*table, all.start.size() + all.skipped.rows.size(), notes);
  end_after_all(all.endless, all.end, table->kind);

  const auto offsets = std::make_shared<const RowOffsets>(std::move(all.offsets));
  Problem problem;
  problem.name = name;
  problem.ends = table->ends;
  problem.coordinates = to_coordinates(std::move(all.start), std::move(all.end), table->kind);
  problem.gap = table->gap;
  problem.weights = to_weights(std::move(all.weight), all.rounded_weights);
  problem.groups = std::move(all.groups.codes);
  problem.group_names = std::move(all.groups.names);
  problem.pinned = std::move(all.pinned);
  problem.rows = {.omitted = std::move(all.omitted_rows), .skipped = std::move(all.skipped.rows)};
  problem.set_demands(std::move(all.demand));
  problem.links = to_links(std::move(all.links));
  problem.days = std::move(all.days);
  if (!all.endless.empty()) problem.never = problem.coordinates.end[all.endless.front()];
  if (table->touching_needs_note() && some_end_touches_a_start(problem.intervals())) note_touching_ends(*table, notes);
  if (table->columns.id) {
    problem.id_of_row = [table, offsets,
                         scanner = Scanner(table->text.view(), table->layout.dialect)](std::size_t row) mutable {
      scanner.seek((*offsets)[row - 1]);
      return table->id(scanner.next());
    };
  }
  return {std::move(problem), offsets};
}

}  // namespace ifvs::io
