#include "io/calendar/events.hpp"

#include <fmt/format.h>
#include <libical/ical.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <span>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/source/lazy_function.hpp"
#include "io/source/size_limits.hpp"
#include "values/clock.hpp"
#include "values/date.hpp"

namespace ifvs::io {
namespace {

IFVS_LAZY(ical, icaldurationtype_from_string);
IFVS_LAZY(ical, icaldurationtype_is_bad_duration);
IFVS_LAZY(ical, icaltime_from_string);

// NAME;PARAMETER=VALUE:VALUE
struct ContentLine {
  std::string name;  // in lower case
  std::string zone{};
  bool and_later = false;
  std::string_view value{};
};

// Up to the first of these characters that is not in quotes.
std::string_view take_field(TextCursor& in, std::string_view ends) {
  const TextCursor begin = in;
  for (bool quoted = false; !in.done() && (quoted || ends.find(in.peek()) == std::string_view::npos);)
    quoted = quoted != (in.take_bytes(1) == "\"");
  return in.since(begin);
}

std::string unescaped_text(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_escape = text[at] == '\\' && at + 1 < text.size();
    at += std::size_t{is_escape};
    plain += is_escape && to_lower(text[at]) == 'n' ? '\n' : text[at];
  }
  return as_utf8(plain);
}

ContentLine split_content_line(std::string_view text) {
  TextCursor in(text.substr(0, text.find_last_not_of(" \t") + 1));
  ContentLine line{.name = to_lower(take_field(in, ";:"))};
  while (in.take(';')) {
    std::string parameter(take_field(in, ";:"));
    std::erase(parameter, '"');
    if (same_word(parameter.substr(0, 5), "tzid=")) line.zone = unescaped_text(parameter.substr(5));
    line.and_later = line.and_later || same_word(parameter, "range=thisandfuture");
  }
  if (!in.take(':')) line.name.clear();
  line.value = in.rest();
  return line;
}

template <class Visit>
bool all_items(std::string_view list, char separator, const Visit& visit) {
  for (TextCursor in(list); !in.done(); in.take(separator)) {
    if (!visit(in.take_bytes(in.rest().find(separator)))) return false;
  }
  return true;
}

std::optional<CalendarTime> read_calendar_time(std::string_view text, const std::string& zone) {
  if (text.size() > 20 || text.find_first_not_of("0123456789TZ-:") != std::string_view::npos) return std::nullopt;
  const icaltimetype time = icaltime_from_string(std::string(text).c_str());
  const auto is_within = [](int value, int most) { return value >= 0 && value <= most; };
  const bool is_sound = is_within(time.month, 12) && is_within(time.day, 31) && is_within(time.hour, 24) &&
                        is_within(time.minute, 59) && is_within(time.second, 60);
  const std::optional<std::chrono::sys_days> day = is_sound ? find_day(time.year, time.month, time.day) : std::nullopt;
  if (!day) return std::nullopt;
  CalendarTime read{.local = day->time_since_epoch().count() * std::int64_t{seconds_per_day},
                    .is_date = time.is_date != 0};
  read.local += time.hour * seconds_per_hour + time.minute * seconds_per_minute + time.second;
  if (!read.is_date) read.zone = text.ends_with('Z') ? "UTC" : zone;
  return read;
}

std::optional<CalendarDuration> read_calendar_duration(std::string_view text) {
  constexpr std::size_t most_digits = 8;  // libical's numbers overflow
  for (TextCursor in(text); !in.done(); in.take_bytes(1)) {
    if (in.take_digits().size() > most_digits) return std::nullopt;
  }
  const icaldurationtype read = icaldurationtype_from_string(std::string(text).c_str());
  if (icaldurationtype_is_bad_duration(read) != 0 || read.is_neg != 0 || text.empty() || !is_letter(text.back()))
    return std::nullopt;
  return CalendarDuration{.days = std::int64_t{read.weeks} * 7 + read.days,
                          .seconds = (std::int64_t{read.hours} * 60 + read.minutes) * 60 + read.seconds};
}

bool add_extra_date(CalendarEvent& event, std::string_view text, const std::string& zone) {
  const std::size_t slash = text.find('/');
  const std::optional<CalendarTime> start = read_calendar_time(text.substr(0, slash), zone);
  if (!start) return false;
  CalendarSpan& span = event.extra_dates.emplace_back(CalendarSpan{.start = *start});
  if (slash == std::string_view::npos) return true;
  span.end = read_calendar_time(text.substr(slash + 1), zone);
  if (!span.end) span.duration = read_calendar_duration(text.substr(slash + 1));
  return span.end || span.duration;
}

bool add_rule(CalendarEvent& event, std::string_view text) {
  if (text.empty()) return true;
  Rule& rule = event.rules.emplace_back();
  return all_items(to_upper(text), ';', [&](std::string_view part) {
    TextCursor in(part);
    if (in.take("COUNT=")) {
      rule.count = in.take_int(1, 9);
      return rule.count > 0 && in.done();
    }
    if (in.take("UNTIL=")) {
      rule.until = read_calendar_time(in.rest(), "");
      return rule.until.has_value();
    }
    if (!part.empty() && !part.starts_with("X-")) rule.pattern.append(rule.pattern.empty() ? "" : ";").append(part);
    return !in.take("INTERVAL=") || (in.take_int(1, 5).value_or(0) <= INT16_MAX && in.done());  // libical's is a short
  });
}

// False if the value cannot be read.
bool add_property(CalendarEvent& event, const ContentLine& line) {
  const auto& [name, zone, and_later, value] = line;
  if (name == "rrule") return add_rule(event, value);
  if (name == "exrule") return false;  // withdrawn from the standard
  if (name == "rdate")
    return all_items(value, ',', [&](std::string_view item) { return add_extra_date(event, item, line.zone); });
  if (name == "duration") {
    event.first.duration = read_calendar_duration(value);
    return event.first.duration.has_value();
  }
  if (!is_one_of(name, {"dtstart", "dtend", "exdate", "recurrence-id"})) {
    if (is_one_of(name, "description x-alt-desc attach dtstamp created last-modified")) return true;
    std::string& text = event.properties[as_utf8(name)];
    text += (text.empty() ? "" : ", ") + unescaped_text(value);
    return true;
  }
  return (name == "exdate" || !value.empty()) && all_items(value, ',', [&](std::string_view item) {
           const std::optional<CalendarTime> time = read_calendar_time(item, line.zone);
           if (!time) return false;
           if (line.name == "exdate") event.exceptions.push_back(*time);
           if (line.name == "dtend") event.first.end = time;
           if (line.name == "recurrence-id")
             std::tie(event.replaces, event.replaces_later_ones) = std::pair(time, line.and_later);
           if (line.name != "dtstart") return true;
           event.first.start = *time;
           return !std::exchange(event.has_start, true);
         });
}

class CalendarParser {
 public:
  explicit CalendarParser(const Text& file) : file_(file) {}

  Calendar parse() && {
    std::string unfolded;
    std::size_t number = 0;
    for (TextCursor in(file_.view()); !in.done();) {
      const std::string_view line =
          in.take_bytes(static_cast<std::size_t>(std::ranges::find_if(in.rest(), is_line_break) - in.rest().begin()));
      in.take_any({"\r\n", "\n", "\r"});
      ++number;
      if (line.empty()) continue;
      if (is_blank(line.front()) && !unfolded.empty()) {
        unfolded += line.substr(1);
      } else {
        take_line(unfolded);
        unfolded = line.substr(line.starts_with("\uFEFF") ? 3 : 0);  // files are joined with their marks
        line_ = number;
      }
    }
    take_line(unfolded);
    if (!open_.empty()) refuse(fmt::format("{} has no END; is the file cut short?", abridged(to_upper(open_.back()))));
    if (line_ == 0) throw BadInput(file_.name() + " is empty, and no calendar");
    return std::move(calendar_);
  }

 private:
  [[noreturn]] void refuse(std::string_view problem) const {
    throw BadInput(fmt::format("{}, line {}: {}", file_.name(), line_, problem));
  }

  [[nodiscard]] bool in_event() const {
    return !open_.empty() && is_one_of(open_.back(), {"vevent", "standard", "daylight"});
  }

  void take_line(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\x1A")));
    if (text.empty()) return;
    const ContentLine line = split_content_line(text);
    if (line.name == "begin") return begin(to_lower(line.value));
    if (open_.empty()) refuse("expected BEGIN:VCALENDAR");
    if (line.name == "end") return end(to_lower(line.value));
    if (in_event()) {
      const bool is_read = line.name.empty()
                               ? !is_one_of(text.substr(0, 5), "dtsta dtend durat rrule rdate exdat recur")
                               : add_property(event_, line);
      if (!is_read && event_.fault.empty()) event_.fault = in_quotes(text) + " cannot be read";
    }
    if (open_.back() == "vtimezone" && line.name == "tzid") zone_.tzid = unescaped_text(line.value);
    if (line.name == "x-wr-timezone" && calendar_.own_zone.empty()) calendar_.own_zone = unescaped_text(line.value);
    if (open_.back() == "vcalendar" && line.name == "method") cancels_ = same_word(line.value, "cancel");
    if (open_.back() == "vcalendar" && line.name == "version" && line.value == "1.0")
      refuse("this is vCalendar 1.0, whose rules differ; export it as iCalendar (.ics)");
  }

  void begin(std::string component) {
    if (std::ssize(open_) == size_limits::nesting_depth)
      refuse(fmt::format("the calendar nests more than {} deep", size_limits::nesting_depth));
    const bool is_in_event = in_event();
    open_.push_back(std::move(component));
    if (in_event() && is_in_event) refuse("an event begins inside another");
    if (in_event()) event_ = {.line = line_};
    if (open_.back() == "vcalendar") cancels_ = false;
    if (is_one_of(open_.back(), {"vtodo", "vjournal", "vfreebusy"})) ++calendar_.other_entries;
  }

  void end(const std::string& component) {
    if (component != open_.back()) refuse(fmt::format("expected END:{}", abridged(to_upper(open_.back()))));
    if (in_event()) {
      if (!event_.has_start && event_.fault.empty()) event_.fault = "it has no DTSTART";
      if (cancels_) event_.properties["status"] = "CANCELLED";
      (component == "vevent" ? calendar_.events : zone_.changes).push_back(std::exchange(event_, {}));
    }
    if (component == "vtimezone" && !zone_.tzid.empty()) add_zone(std::exchange(zone_, {}));
    if (component == "vcalendar") use_own_zones();
    open_.pop_back();
  }

  // Joined calendars mostly repeat one definition, which is then worked out once.
  void add_zone(ZoneDefinition zone) {
    const auto is_same = [&](const std::string& key) {
      return std::ranges::equal(calendar_.zones[key].changes, zone.changes, {}, &CalendarEvent::content,
                                &CalendarEvent::content);
    };
    std::vector<std::string>& keys = keys_of_tzid_[zone.tzid];
    const std::span<const std::string> recent = std::span(keys).last(std::min<std::size_t>(keys.size(), 16));
    if (const auto known = std::ranges::find_if(recent, is_same); known != recent.end()) {
      own_keys_[zone.tzid] = *known;
      return;
    }
    keys.push_back(keys.empty() ? zone.tzid : fmt::format("{} (line {})", zone.tzid, line_));
    own_keys_[zone.tzid] = keys.back();
    calendar_.zones[keys.back()] = std::move(zone);
  }

  // At the end of a calendar, as its zones may follow its events.
  void use_own_zones() {
    const auto rename = [this](CalendarTime& time) {
      if (const auto own = own_keys_.find(time.zone); own != own_keys_.end()) time.zone = own->second;
    };
    const auto rename_span = [&](CalendarSpan& span) {
      rename(span.start);
      if (span.end) rename(*span.end);
    };
    for (CalendarEvent& event : std::span(calendar_.events).subspan(earlier_events_)) {
      rename_span(event.first);
      std::ranges::for_each(event.extra_dates, rename_span);
      std::ranges::for_each(event.exceptions, rename);
      if (event.replaces) rename(*event.replaces);
    }
    earlier_events_ = calendar_.events.size();
    own_keys_.clear();
  }

  const Text& file_;
  Calendar calendar_;
  std::size_t line_ = 0;
  std::vector<std::string> open_;  // the components that have begun
  CalendarEvent event_;
  ZoneDefinition zone_;
  std::map<std::string, std::vector<std::string>> keys_of_tzid_;

  // Of the calendar in hand.
  std::size_t earlier_events_ = 0;
  std::map<std::string, std::string> own_keys_;  // by TZID
  bool cancels_ = false;
};

}  // namespace

std::string_view CalendarEvent::property(std::string_view name) const {
  const auto found = properties.find(name);
  return found == properties.end() ? std::string_view() : found->second;
}

bool CalendarEvent::is_cancelled() const { return is_one_of(property("status"), "cancelled canceled"); }

int CalendarEvent::sequence() const {
  const std::string_view text = property("sequence");
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::max(number, 0);
}

std::string CalendarEvent::place() const {
  const std::string_view name = property(property("summary").empty() ? "uid" : "summary");
  return name.empty() ? fmt::format("line {}", line) : fmt::format("line {}, event {}", line, in_quotes(name));
}

Calendar read_calendar(const Text& file) { return CalendarParser(file).parse(); }

}  // namespace ifvs::io
