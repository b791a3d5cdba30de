#include "io/calendar/calendar_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <set>
#include <tuple>
#include <utility>

#include "base/ascii.hpp"
#include "base/name_table.hpp"
#include "base/printable.hpp"
#include "io/calendar/occurrences.hpp"
#include "values/clock.hpp"
#include "values/numeric_time.hpp"

namespace ifvs::io {
namespace {

constexpr std::string_view cancelled = "left out a cancelled event";

// The zone of the first event that has one other than UTC; else UTC if any has that; else empty.
std::string first_zone_of(const Calendar& calendar) {
  std::string zone;
  for (const CalendarEvent& event : calendar.events) {
    if (!event.first.start.zone.empty() && (zone.empty() || zone == "UTC")) zone = event.first.start.zone;
  }
  return zone;
}

class CalendarConverter {
 public:
  CalendarConverter(const Text& file, const CalendarOptions& options, Notes& notes)
      : file_(file), options_(options), notes_(notes) {}

  Converted convert() && {
    try {
      set_window();
    } catch (const std::runtime_error& error) {
      throw BadInput(fmt::format("{}: {}", file_.name(), error.what()));
    }
    list_occurrences();
    write_notes();
    return to_table();
  }

 private:
  using Events = std::vector<const CalendarEvent*>;

  [[nodiscard]] std::string choose_home() const {
    if (!options_.timezone.empty()) return options_.timezone;
    const std::string& own = calendar_->own_zone;
    return TimeZone::find(own) || (!own.empty() && calendar_->zones.contains(own)) ? own : "";
  }

  [[nodiscard]] std::string guess_home() const {
    const bool is_known = TimeZone::find(first_zone_) || calendar_->zones.contains(first_zone_);
    return is_known && !first_zone_.empty() ? first_zone_ : "UTC";
  }

  void set_window() {
    const CalendarZone& home = scheduler_.zone("");
    const auto read = [&](const std::string& text, std::string_view option, std::int64_t& instant) {
      if (text.empty()) return;
      const Value time = compact_date(text).value_or(parse_time(text, DateOrder::ymd));
      if (!time || time.kind == ValueKind::time_of_day || needs_date_order(text))
        throw BadInput(fmt::format("{} takes a date such as 2025-01-31, perhaps with a time, and not {}", option,
                                   in_quotes(text)));
      instant = static_cast<std::int64_t>(round_down(time.amount).value_or(0));
      if (time.kind != ValueKind::instant) instant = home.to_instant(instant);
    };
    read(options_.from, "--from", scheduler_.from);
    read(options_.until, "--until", scheduler_.until);
    if (scheduler_.until <= scheduler_.from) throw BadInput("--until must be later than --from");
  }

  void remark(std::string_view what, const CalendarEvent& event) { remarks_[what].insert(&event); }

  // Why the event takes no time; empty if it does.
  [[nodiscard]] std::string_view reason_to_leave_out(const CalendarEvent& event) const {
    if (event.is_cancelled()) return cancelled;
    const bool is_free = same_word(event.property("transp"), "transparent") && !options_.include_free;
    return is_free ? "left out an event that is marked as free time (transparent); --include-free reads it" : "";
  }

  // The latest version of each event that is no replacement, by UID.
  [[nodiscard]] std::map<std::string_view, const CalendarEvent*> find_series() const {
    std::map<std::string_view, const CalendarEvent*> series;
    for (const CalendarEvent& event : calendar_->events) {
      if (event.replaces || event.property("uid").empty()) continue;
      const CalendarEvent*& latest = series[event.property("uid")];
      if (latest == nullptr || event.sequence() > latest->sequence()) latest = &event;
    }
    return series;
  }

  [[nodiscard]] const CalendarEvent* series_of(const CalendarEvent& event) const {
    const auto found = series_.find(event.property("uid"));
    return found == series_.end() ? nullptr : found->second;
  }

  // An event whose zone cannot be read is refused when its own turn comes.
  template <class Ask, class Answer>
  static Answer unless_unreadable(const Ask& ask, Answer otherwise) {
    try {
      return ask();
    } catch (const std::runtime_error&) {
      return otherwise;
    }
  }

  // The UID, and the occurrence that it replaces.
  using Identity = std::pair<std::string_view, std::optional<Planned>>;

  Identity identity_of(const CalendarEvent& event) {
    if (!event.replaces) return {event.property("uid"), std::nullopt};
    const CalendarTime& first = series_of(event) != nullptr ? series_of(event)->first.start : *event.replaces;
    return {event.property("uid"), unless_unreadable([&] { return scheduler_.planned(*event.replaces, first); },
                                                     Planned{false, event.replaces->local})};
  }

  // Events with one identity are versions of each other, of which the highest SEQUENCE holds. Careless programs give
  // different events one UID, so in a tie only an exact repeat is dropped.
  Events current_events() {
    std::map<Identity, int> latest;
    for (const CalendarEvent& event : calendar_->events) {
      int& sequence = latest[identity_of(event)];
      sequence = std::max(sequence, event.sequence());
    }
    std::map<Identity, std::set<decltype(CalendarEvent().content())>> seen;
    Events current;
    for (const CalendarEvent& event : calendar_->events) {
      const Identity identity = identity_of(event);
      if (!identity.first.empty() &&
          (event.sequence() < latest[identity] || !seen[identity].insert(event.content()).second)) {
        remark("left out an older version or a copy of an event", event);
        continue;
      }
      current.push_back(&event);
      if (seen[identity].size() > 1)
        remark("the event has the UID and SEQUENCE of an earlier one, and both are read", event);
    }
    return current;
  }

  // Is it a moved occurrence that its series no longer has?
  bool is_called_off(const CalendarEvent& event, const Events& replacements) {
    const CalendarEvent* const series = event.replaces ? series_of(event) : nullptr;
    if (series == nullptr) return false;
    limit_.spend((series->exceptions.size() + replacements.size()) / 4);
    return series->is_cancelled() ||
           !unless_unreadable([&] { return scheduler_.still_has(*series, event, replacements); }, true);
  }

  void list_occurrences() {
    const Events events = current_events();
    std::map<std::string_view, Events> replacements;
    for (const CalendarEvent* const event : events) {
      if (event->replaces && !event->property("uid").empty()) replacements[event->property("uid")].push_back(event);
    }
    for (const CalendarEvent* const event : events) {
      const Events& of_uid = replacements[event->property("uid")];
      const std::string_view reason = is_called_off(*event, of_uid) ? cancelled : reason_to_leave_out(*event);
      if (!reason.empty()) {
        remark(reason, *event);
      } else if (event->replaces) {
        add_occurrences(*event, {});
      } else {
        limit_.spend(of_uid.size() * sizeof(Occurrence));
        add_occurrences(*event, of_uid);
      }
    }
    std::erase_if(occurrences_, [this](const Occurrence& each) {
      if (!reason_to_leave_out(*each.event).empty()) return true;
      if (each.start < scheduler_.from)
        remark("left out an event that starts before --from, though it still runs then; an earlier --from reads it",
               *each.event);
      return each.start < scheduler_.from;
    });
    std::ranges::sort(occurrences_, {},
                      [](const Occurrence& each) { return std::tuple(each.start, each.event, each.end); });
  }

  void add_occurrences(const CalendarEvent& event, const Events& replacements) {
    const auto located = [&](const std::exception& error) {
      return fmt::format("{}, {}: {}", file_.name(), event.place(), error.what());
    };
    try {
      const std::vector<Occurrence> found = scheduler_.occurrences_of(event, replacements);
      occurrences_.insert(occurrences_.end(), found.begin(), found.end());
      if (!found.empty() && event.first.start.zone.empty()) has_floating_times_ = true;
    } catch (const RunawayRule& error) {
      throw BadInput(located(error));
    } catch (const BadEvent& error) {
      if (!options_.skip_bad_rows)
        throw BadInput(located(error) + ".\nCorrect the event, or leave out all such events with --skip-bad-rows.");
      unreadable_.push_back(&event);
    }
  }

  void write_notes() {
    for (const auto& [what, events] : remarks_) {
      notes_.push_back(fmt::format("{}, {}{}: {}", file_.name(), (*events.begin())->place(),
                                   events.size() > 1 ? fmt::format(" (and {} more)", events.size() - 1) : "", what));
    }
    if (calendar_->other_entries > 0)
      notes_.push_back(fmt::format("{}: left out to-dos, journal entries and free/busy lists, {} in all", file_.name(),
                                   calendar_->other_entries));
    if (has_floating_times_ && stated_home_.empty() && !first_zone_.empty()) {
      notes_.push_back(fmt::format(
          "{}: all-day events and times without a zone are taken to be in {}; if that is wrong, use --timezone",
          file_.name(), in_quotes(home_)));
    }
  }

  // By the clock of the home zone.
  [[nodiscard]] TypedCell time_cell(std::int64_t instant, bool as_date) {
    const std::int64_t local = scheduler_.zone("").to_local(instant);
    const std::int64_t offset = (local - instant) % seconds_per_minute == 0 ? local - instant : 0;
    if (as_date) return {.text = format_time({local, 0}, ValueKind::date), .is_text = false};
    std::string text = format_time({instant + offset, 0}, ValueKind::local_time);
    std::ranges::replace(text, ' ', 'T');  // or 07:00-08:00 would be a range
    if (!stated_home_.empty() || !first_zone_.empty())
      text += fmt::format("{}{:02}:{:02}", offset < 0 ? '-' : '+', std::abs(offset) / seconds_per_hour,
                          std::abs(offset) / 60 % 60);
    return {.text = std::move(text), .is_text = false};
  }

  Converted to_table() {
    TableBuilder table(Format::ics, limit_, false);
    std::vector<std::string> names{"summary", "start", "end", "location", "uid"};
    NameTable columns;
    for (const std::string& name : names) columns.add(name);
    Events owners;
    const auto end_row = [&](const CalendarEvent& event) {
      for (const auto& [name, value] : event.properties) {
        if (name == "start" || name == "end" || (names.size() == size_limits::columns && !columns.find(name))) continue;
        if (columns.add(name) == names.size()) names.push_back(name);
        table.add(columns.add(name), {.text = value});
      }
      table.end_record();
      owners.push_back(&event);
    };
    const bool as_dates =
        std::ranges::all_of(occurrences_, [](const Occurrence& each) { return each.event->first.start.is_date; });
    for (const Occurrence& occurrence : occurrences_) {
      table.add(1, time_cell(occurrence.start, as_dates));
      table.add(2, time_cell(occurrence.end, as_dates));
      end_row(*occurrence.event);
    }
    for (const CalendarEvent* const event : unreadable_) end_row(*event);  // as bad rows, so that they are counted

    Converted converted = std::move(table).finish(names);
    converted.description = "iCalendar";
    if (!as_dates && (!stated_home_.empty() || !first_zone_.empty()) && TimeZone::find(home_)) converted.zone = home_;
    converted.place_of = [calendar = calendar_, owners = std::move(owners)](std::size_t row) {
      return owners.empty() ? "line 1" : owners[row]->place();
    };
    return converted;
  }

  const Text& file_;
  const CalendarOptions& options_;
  Notes& notes_;
  GrowthLimit limit_{file_.name(), file_.view().size()};
  const std::shared_ptr<const Calendar> calendar_ = std::make_shared<const Calendar>(read_calendar(file_));
  const std::map<std::string_view, const CalendarEvent*> series_ = find_series();
  const std::string first_zone_ = first_zone_of(*calendar_);
  const std::string stated_home_ = choose_home();  // by the user or by the calendar
  const std::string home_ = stated_home_.empty() ? guess_home() : stated_home_;
  Scheduler scheduler_{*calendar_, home_};

  std::vector<Occurrence> occurrences_;
  Events unreadable_;
  std::map<std::string_view, std::set<const CalendarEvent*>> remarks_;
  bool has_floating_times_ = false;
};

}  // namespace

Converted convert_calendar(const Text& file, const CalendarOptions& options, Notes& notes) {
  return CalendarConverter(file, options, notes).convert();
}

}  // namespace ifvs::io
