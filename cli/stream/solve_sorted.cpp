#include "stream/solve_sorted.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <numeric>

#include "base/name_table.hpp"
#include "base/printable.hpp"
#include "flow/stream_solver.hpp"
#include "io/table/non_rows.hpp"
#include "io/table/plain_rows.hpp"
#include "io/table/remarks.hpp"
#include "io/table/row_reader.hpp"
#include "stream/stream_limits.hpp"
#include "stream/tally.hpp"

namespace ifvs::cli {
namespace {

class Stream {
 public:
  Stream(io::Table& table, const SortedJob& job)
      : table_(table),
        reader_(table),
        writer_(table, job.files),
        limits_(job.limits, job.options, table.kind),
        solver_(
            job.options, limits_.rules(),
            !table.is_weighted() && !table.columns.pin && !job.with_prices && job.options.method == Method::automatic),
        tally_(table, job),
        read_up_to_(table.layout.body) {}

  SortedResult run(io::Notes& notes) {
    for (bool last = false; !last;) {
      last = table_.text.reaches_the_end();
      read_window();
      if (last) finish();
      settle();
      write_decided();
      if (!last) slide();
    }
    writer_.finish();
    SortedResult result = std::move(tally_).result();
    table_.conventions.write(notes);
    remarks_.write(table_.text.name(), notes);
    skipped_.write(table_.text.name(), result.count, notes);
    note_if_none_passed(table_, result.count + skipped_.rows.size(), notes);
    if (table_.touching_needs_note() && solver_.sweep().some_end_touches_a_start()) note_touching_ends(table_, notes);
    result.excluded_count = excluded_count_;
    result.totals.peak_overlap = Decimal{solver_.sweep().peak_overlap(), 0};
    result.skipped_rows = std::move(skipped_.rows);
    result.groups = group_names_.size();
    result.some_end_touches_a_start = solver_.sweep().some_end_touches_a_start();
    limits_.file().note_unmatched(notes);
    LimitSummary::Wording wording{
        .kind = table_.kind, .spacing = solver_.sweep().spacing().value_or(Decimal{}), .group_name = nullptr};
    if (is_grouped()) wording.group_name = [&](Group group) { return io::shown_group(group_names_[group]); };
    result.where_limits_bind = limits_.summary().describe(wording);
    return result;
  }

 private:
  struct Waiting {
    std::size_t offset;                   // from the top of the file
    std::optional<io::Status> omitted{};  // why it has no interval
  };

  void read_window() {
    const io::Text& text = table_.text;
    // A row of totals is known by there being nothing after it, so the last lines wait for more.
    const std::size_t reserve = text.reaches_the_end() ? 0 : std::min<std::size_t>(text.view().size(), 4096);
    const std::size_t to = text.view().size() - reserve;
    io::PlainRows plain(table_);
    io::Scanner scanner(text.view(), table_.layout.dialect, read_up_to_ - forgotten_);
    while (scanner.offset() < to) {
      const std::size_t offset = scanner.offset();
      if (const std::size_t count = plain.read(offset, to); count > 0) {
        add_plain(plain, count);
        scanner.seek(plain.line[count]);
      } else {
        const io::Record record = scanner.next();
        const bool more_may_close_it =
            !text.reaches_the_end() && text.view().size() - offset <= io::size_limits::line_bytes;
        if (record.fault == io::RecordFault::unclosed_quote && more_may_close_it) break;
        add_record(record, offset);
      }
      read_up_to_ = forgotten_ + scanner.offset();
    }
    remarks_.absorb(reader_.remarks(), text);
  }

  void add_plain(const io::PlainRows& plain, std::size_t count) {
    std::string scratch;
    for (std::size_t i = 0; i < count; ++i) {
      const io::Row row{.start = {plain.start[i], 0},
                        .end = {plain.end[i], 0},
                        .weight = {table_.is_weighted() ? plain.weight[i] : 1, 0}};
      add_row(row, is_grouped() ? io::content(plain.group[i], scratch) : "", plain.line[i]);
    }
  }

  void add_record(const io::Record& record, std::size_t offset) {
    io::Row row;
    const io::Outcome outcome = reader_.read(record, row);
    if (outcome == io::Outcome::row) {
      if (row.weight_rounded) throw io::BadInput(table_.text.located(record.text, weights_too_wide));
      add_row(row, is_grouped() ? reader_.group(record) : "", offset);
    } else if (outcome == io::Outcome::excluded_row) {
      waiting_.push_back({.offset = forgotten_ + offset, .omitted = io::Status::excluded});
      ++excluded_count_;
    } else if (outcome == io::Outcome::bad_row) {
      waiting_.push_back({.offset = forgotten_ + offset, .omitted = io::Status::skipped});
      skipped_.rows.push_back(rows_written_ + waiting_.size());
      if (skipped_.wants_reason()) skipped_.explain(table_.text.place_of(record.text), reader_.fault());
    }
  }

  void add_row(const io::Row& row, std::string_view group, std::size_t offset) {
    waiting_.push_back({.offset = forgotten_ + offset});
    const std::size_t known = group_names_.size();
    if (is_grouped() && (known == 0 || group_names_[known - 1] != group)) {
      if (group_names_.add(group) < known) refuse_order(fmt::format("the group {} has come before", in_quotes(group)));
      solver_.end_group();
      limits_.begin_group(static_cast<Group>(known), group);
    } else if (last_start_ && row.start < *last_start_) {
      refuse_order(fmt::format("it starts at {}, and the row before at {}", format_time(row.start, table_.kind),
                               format_time(*last_start_, table_.kind)));
    }
    last_start_ = row.start;
    solver_.push({row.start, row.end, row.weight, row.pinned, rows_written_ + waiting_.size()}, limits_.group());
  }

  void finish() {
    solver_.end_group();
    if (waiting_.empty() || waiting_.back().omitted) return;
    io::Scanner scanner(table_.text.view(), table_.layout.dialect, waiting_.back().offset - forgotten_);
    if (const io::Record last = scanner.next(); has_totals_label(last))
      remarks_.add(io::Remark::row_like_totals, last.text, table_.text);
  }

  [[nodiscard]] bool is_grouped() const { return !table_.columns.groups.empty(); }

  [[noreturn]] void refuse_order(const std::string& problem) const {
    throw io::BadInput(
        table_.text.located(table_.text.view().substr(waiting_.back().offset - forgotten_),
                            fmt::format("row {} is out of order: {}.\nSort the rows by {}start, or leave out --sorted.",
                                        rows_written_ + waiting_.size(), problem, is_grouped() ? "group and " : "")));
  }

  void settle() {
    try {
      for (const StreamPrice& price : solver_.settle()) tally_.add(price);
    } catch (const PinsExceedCap& error) {
      refuse_pins(error);
    }
  }

  [[noreturn]] void refuse_pins(const PinsExceedCap& error) const {
    const std::vector<std::size_t>& pins = error.pins();
    Excerpt excerpt;
    for (std::size_t i = 0, interval = 0; excerpt.size() < pins.size(); ++i) {
      if (waiting_[i].omitted || interval++ != pins[excerpt.size()]) continue;
      io::Scanner scanner(table_.text.view(), table_.layout.dialect, waiting_[i].offset - forgotten_);
      excerpt.add(table_, scanner.next(), rows_written_ + i + 1);
    }
    std::vector<std::size_t> all(pins.size());
    std::iota(all.begin(), all.end(), 0);
    // The point is where the last of them starts.
    throw StreamedPinsExceedCap({pins.size() - 1, all, error.cap(), error.point()},
                                std::move(excerpt).to_problem(table_));
  }

  void write_decided() {
    io::Scanner scanner(table_.text.view(), table_.layout.dialect);
    for (; !waiting_.empty(); waiting_.pop_front()) {
      const auto [offset, omitted] = waiting_.front();
      const std::optional<DecidedRow> decision = omitted ? DecidedRow() : solver_.take();
      if (!decision) break;
      ++rows_written_;
      if (!omitted) tally_.add(rows_written_, *decision, scanner, offset - forgotten_);
      const io::Status status = omitted.value_or(decision->removed ? io::Status::removed : io::Status::kept);
      if (!writer_.wants(status)) continue;
      scanner.seek(offset - forgotten_);
      writer_.write(scanner, status, decision->lane);
    }
    writer_.flush();
  }

  // Reading half as much again as is held keeps the work on a long block linear.
  void slide() {
    const std::size_t done = (waiting_.empty() ? read_up_to_ : waiting_.front().offset) - forgotten_;
    table_.slide(done, std::max<std::size_t>((table_.text.view().size() - done) / 2, 1));
    forgotten_ += done;
  }

  io::Table& table_;
  io::RowReader reader_;
  io::RowWriter writer_;
  StreamLimits limits_;
  StreamSolver solver_;
  Tally tally_;

  std::size_t forgotten_ = 0;  // the bytes before the window
  std::size_t read_up_to_;
  std::deque<Waiting> waiting_;
  std::size_t rows_written_ = 0;

  NameTable group_names_;
  std::optional<Decimal> last_start_;
  io::SkippedRows skipped_;
  std::size_t excluded_count_ = 0;
  io::Remarks remarks_;
};

}  // namespace

SortedResult solve_sorted(io::Table& table, const SortedJob& job, io::Notes& notes) {
  return Stream(table, job).run(notes);
}

}  // namespace ifvs::cli
