#include "io/table/remarks.hpp"

#include <fmt/core.h>

#include <string_view>
#include <utility>

namespace ifvs::io {
namespace {

// In the order of Remark.
constexpr auto wordings = std::to_array<std::string_view>({
    "the end is before the start, and is taken to be on the next day",
    "a row with dates and no times lasts to the end of its last day",
    "a row that starts and ends on one date is empty, and so always kept; --ends closed would count its last day",
    "TH is read as Thursday; for Tuesday and Thursday, write TR or TuTh",
    "only one of the two times says AM or PM; the other is taken to be within 12 hours of it",
    "the times do not say AM or PM as others do, and are read on the 24-hour clock",
    "a row that has no end and starts after --open-ends is empty, and is left out",
    "the time has seconds, and others such as 30:00 are read as hours and minutes; if those are minutes and seconds, "
    "add (mm:ss) to the start's name",
    "a row that is cancelled counts like any other; to leave out such rows, add ",
    "a row that is marked as free time counts like any other; to leave out such rows, add ",
    "left out a Slurm job step, which is part of its job; to read steps as rows, add --ignore and the column of job "
    "ids",
    "the job's id is cut short, so the row may be a step that is read as a job; give sacct -X, or --parsable2",
    "left out a partial run (status 2, 3 or 4), which is part of its job",
    "left out a job whose run time is not known",
    "left out a job whose time of submission is not known",
    "the wait is not known, so the job is taken to start when it was submitted",
    "a cell differs from the value of --where only in upper and lower case, and so is not equal to it",
    "left out a row whose cell cannot be compared with the value of --where",
    "the group's cell is empty, and such rows form a group of their own; if it stands for the cell above, add "
    "--fill-down and the column",
    "the weight is in another currency than one above, and is not converted",
    "a clock change makes the time ambiguous; it is read as the earlier one, unless an end would then precede its "
    "start",
    "a clock change makes the time impossible; it is read as if the clocks had not yet changed",
    "the clocks change within the row; its days are counted on the calendar, so it ends at the time of day that it "
    "starts",
    "the line is read as a row; to make it a comment, begin it with \"# \"",
    "skipped a comment that would otherwise be a row",
    "skipped a repeat of the header",
    "the last row is labelled as totals, but is read as an interval like the others",
    "skipped a closing line of text",
    "skipped a closing row of totals",
});

}  // namespace

void Remarks::add(Remark remark, std::string_view place) {
  Tally& tally = tallies_[static_cast<std::size_t>(remark)];
  if (tally.count++ == 0) tally.first_place = place;
}

void Remarks::add_with_option(Remark remark, std::string_view place, std::string option) {
  add(remark, place);
  if (Tally& tally = tallies_[static_cast<std::size_t>(remark)]; tally.count == 1) tally.option = std::move(option);
}

void Remarks::add(Remark remark, std::string_view place, const Text& text) {
  Remarks one;
  one.add(remark, place);
  absorb(one, text);
}

void Remarks::absorb(Remarks& later, const Text& text) {
  for (std::size_t i = 0; i < tallies_.size(); ++i) {
    const Tally taken = std::exchange(later.tallies_[i], {});
    if (tallies_[i].count == 0 && taken.count > 0) {
      tallies_[i].first_line = text.place_of(taken.first_place);
      tallies_[i].option = taken.option;
    }
    tallies_[i].count += taken.count;
  }
}

void Remarks::write(const std::string& file, Notes& notes) const {
  static_assert(wordings.size() == std::tuple_size_v<decltype(tallies_)>);
  for (std::size_t i = 0; i < tallies_.size(); ++i) {
    const Tally& tally = tallies_[i];
    if (tally.count == 0) continue;
    notes.push_back(fmt::format("{}, {}{}: {}{}", file, tally.first_line,
                                tally.count > 1 ? fmt::format(" (and {} more)", tally.count - 1) : "", wordings[i],
                                tally.option));
  }
}

void SkippedRows::write(const std::string& file, std::size_t good_rows, Notes& notes) const {
  if (rows.empty()) return;
  std::string note = fmt::format("{}: skipped {} bad row{}{}", file, rows.size(), rows.size() == 1 ? "" : "s",
                                 good_rows == 0 ? ", which is all of them; are the columns right?" : "");
  for (const std::string& reason : reasons) note += "\n  " + reason;
  if (rows.size() > reasons.size()) note += "\n  --json and --annotate show them all";
  notes.push_back(note);
}

}  // namespace ifvs::io
