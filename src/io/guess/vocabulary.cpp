#include "io/guess/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/ascii.hpp"
#include "base/text_cursor.hpp"
#include "formulation/limit_lines.hpp"

namespace ifvs::io {
namespace {

// Each list is of words between spaces.
struct RoleWords {
  Role key;
  std::string_view telling;   // these suggest the role even among other words
  std::string_view weak;      // these only with nothing but decoration
  std::string_view synonyms;  // and these only as a last resort
};

constexpr auto role_words = std::to_array<RoleWords>({
    {Role::start, "start starts started starting begin begins began beginning beg checkin pickup",
     "from lower left lo low lb onset in since arrival arrive beginn anfang von debut début inicio inizio",
     "open opened opens entry entered arrived admit admitted admission launch launched checkedin clockin pickedup "
     "borrowed rented anreise ankunft arrivée entrada"},
    {Role::end, "end ends ended ending stop stops stopped finish finishes finished checkout dropoff",
     "to upper right hi high ub out until till departure depart ende bis fin fine",
     "complete completed completion done close closed closes resolved return returned exit exited departed leave "
     "discharge discharged terminated checkedout clockout droppedoff abreise abfahrt départ salida"},
    {Role::moment, "", "time date datetime timestamp when", "ts day year month hour datum"},
    {Role::duration, "duration nights", "length len dauer",
     "elapsed elapsedraw run runtime wall walltime minutes mins hours days nächte"},
    {Role::date, "", "date datum", ""},
    {Role::weight, "", "weight weights cost costs", ""},
    {Role::id, "id", "name label title subject job jobid task booking", ""},
    {Role::cap, "", "cap caps capacity limit max maximum maxoverlap", ""},
    {Role::floor, "", "floor floors min minimum minoverlap required needed", ""},
});

constexpr std::string_view time_decoration =
    "time date datetime timestamp stamp ts dt at on of day utc local pos position point bound coord coordinate chrom "
    "interval valid zeit s sec secs seconds ms min mins minutes h hour hours days";
constexpr std::string_view weight_decoration = "eur usd gbp chf jpy € £";

template <class Key>
struct Words {
  Key key;
  std::string_view list;
};

// Of several in one name, the last of TimePart counts: "date_year" is a year, "time_zone" a zone.
constexpr auto part_words = std::to_array<Words<TimePart>>({
    {TimePart::date, "date datum fecha data dt ymd yyyymmdd"},
    {TimePart::year, "year yr yyyy jahr année año"},
    {TimePart::month, "month mon mo mm monat mois mes"},
    {TimePart::week, "week wk kw woche"},
    {TimePart::day, "day dd dy dom tag jour día dia"},
    {TimePart::day_of_year, "doy yday"},
    {TimePart::time, "time tm zeit uhrzeit heure hora ora"},
    {TimePart::hour, "hour hr hh stunde"},
    {TimePart::minute, "minute min"},
    {TimePart::second, "second sec"},
    {TimePart::weekday, "weekday weekdays dow wday dayofweek wochentag"},
    {TimePart::zone, "zone timezone tz tzid offset utcoffset zeitzone"},
});
constexpr std::string_view filler_words =
    "of the at on de number num no name local utc gmt iana datetime timestamp stamp ts";

constexpr auto topic_words = std::to_array<Words<Topic>>({
    {Topic::other_event,
     "submit submitted submission created creation updated update modified changed edited booked booking reserved "
     "reservation ordered "
     "order paid payment invoice invoiced cancelled canceled cancellation status birth born dob eligible queued "
     "registered "
     "exported export printed due deadline lead"},
    {Topic::days, "date day datum checkin checkout arrival departure"},
    {Topic::meeting_days,
     "day days weekday weekdays dow dayofweek meets meeting pattern schedule repeats recurrence wochentag tag tage"},
    {Topic::utc, "utc gmt"},
    {Topic::surely_zone, "timezone tz tzid zeitzone utc gmt utcoffset"},
    {Topic::unit, "unit units uom einheit"},
    {Topic::months, "month months year years yrs"},
    {Topic::arrival, "arrival arrive in checkin"},
    {Topic::chromosome, "chr chrom chromosome seqname seqnames seqid contig"},
    {Topic::remark, remark_words},
    {Topic::status, "status state transparency transp showas busystatus availability"},
    {Topic::job_id, "jobid jobidraw"},
    {Topic::slurm_duration,
     "timelimit elapsed totalcpu usercpu systemcpu cputime avecpu mincpu time timeleft timeused"},
    {Topic::hours, "hh h"},
    {Topic::minutes, "mm min m"},
    {Topic::seconds, "ss sec s"},
});

struct UnitWords {
  std::string_view words;
  TimeUnit unit;
};

// The first that a name has counts, so "week_nights" are days.
constexpr auto unit_words = std::to_array<UnitWords>({
    {"ns nanos nanoseconds", {"nanoseconds", {1, -9}}},
    {"us µs usec micros microseconds", {"microseconds", {1, -6}}},
    {"ms msec millis milliseconds", {"milliseconds", {1, -3}}},
    {"s sec secs seconds sekunden elapsedraw", {"seconds", {1, 0}}},
    {"min mins minute minutes minuten timelimitraw", {"minutes", {60, 0}}},
    {"h hr hrs hour hours std stunden", {"hours", {3600, 0}}},
    {"day days night nights tage nächte", {"days", {86'400, 0}}},
    {"weeks wochen", {"weeks", {604'800, 0}}},
});

template <class Lists, class Key>
auto& words_for(const Lists& lists, Key key) {
  return *std::ranges::find(lists, key, &Lists::value_type::key);
}

TimePart part_named(std::string_view word) {
  const auto* const found =
      std::ranges::find_if(part_words, [&](const auto& words) { return is_one_of(word, words.list); });
  return found == part_words.end() ? TimePart::none : found->key;
}

bool is_decoration(std::string_view letters, Role role) {
  return role < Role::id && is_one_of(letters, role == Role::weight ? weight_decoration : time_decoration);
}

// Are the letters the word with decoration run onto it, as in "starttime" or "dtend"?
bool is_glued(std::string_view letters, std::string_view list, Role role) {
  for (std::size_t cut = 2; cut + 2 <= letters.size(); ++cut) {  // or "tos" and "hend" would pass
    const std::string_view head = letters.substr(0, cut);
    const std::string_view tail = letters.substr(cut);
    if ((is_one_of(head, list) && is_decoration(tail, role)) || (is_decoration(head, role) && is_one_of(tail, list)))
      return true;
  }
  return false;
}

// "Cost (EUR)" and "start [s]" are named by what comes before the bracket.
std::string_view without_unit(std::string_view name) { return name.substr(0, name.find_first_of("([", 1)); }

bool is_decorated(std::span<const std::string> words, std::string_view list, Role role, bool may_be_glued) {
  std::string rest;
  for (const std::string& word : words) rest += is_decoration(word, role) && !is_one_of(word, list) ? "" : word;
  return is_one_of(rest, list) || (may_be_glued && is_glued(rest, list, role));
}

template <class Test>
std::vector<std::size_t> columns_where(std::span<const std::string> names, const Test& test) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (test(names[column])) columns.push_back(column);
  }
  return columns;
}

constexpr std::size_t longest_name = 100;

}  // namespace

Fit fit(std::string_view name, Role role) {
  if (name.empty() || name.size() > longest_name) return Fit::none;
  const auto& [key, telling, weak, synonyms] = words_for(role_words, role);
  const std::string usual = std::string(telling) + (telling.empty() ? "" : " ") + std::string(weak);
  const bool is_endpoint = role == Role::start || role == Role::end || role == Role::moment;
  // "Start" must not outrank "Start Date": they may be two halves of one time.
  if (is_one_of(letters_and_digits(name), usual)) return is_endpoint ? Fit::decorated : Fit::alone;

  const std::vector<std::string> words = words_of(without_unit(name));
  if (is_decorated(words, usual, role, is_endpoint)) return Fit::decorated;
  const std::string subject = is_endpoint ? split_time_name(name).subject : "";
  if (is_one_of(subject, usual)) return Fit::as_part;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (is_one_of(words[i], telling) || (i > 0 && is_one_of(words[i - 1] + words[i], telling))) return Fit::among_words;
  }
  return is_one_of(subject, synonyms) || is_decorated(words, synonyms, role, is_endpoint) ? Fit::synonym : Fit::none;
}

std::vector<std::size_t> usual_columns(std::span<const std::string> names, Role role, Fit least) {
  Fit best = least;
  for (const std::string& name : names) best = std::max(best, fit(name, role));
  return columns_where(names, [&](const std::string& name) { return fit(name, role) == best; });
}

std::vector<std::size_t> named_columns(std::span<const std::string> names, std::string_view wanted) {
  auto columns = columns_where(names, [&](const std::string& name) { return name == wanted; });
  if (columns.empty()) columns = columns_where(names, [&](const std::string& name) { return same_word(name, wanted); });
  if (const std::string letters = letters_and_digits(wanted); columns.empty() && !letters.empty()) {
    columns = columns_where(names, [&](const std::string& name) { return letters_and_digits(name) == letters; });
  }
  return columns;
}

std::optional<std::size_t> numbered_column(std::string_view wanted) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(wanted.data(), wanted.data() + wanted.size(), number);
  if (error != std::errc() || end != wanted.data() + wanted.size() || number == 0) return std::nullopt;
  return number - 1;
}

TimeName split_time_name(std::string_view name) {
  TimeName split;
  bool says_year = false;
  bool says_week = false;
  for (const std::string& word : words_of(without_unit(name.substr(0, longest_name)))) {
    TimePart part = part_named(word);
    for (const std::string_view glued :
         {"date", "datum", "uhrzeit", "zeit", "time", "year", "month"}) {  // "returndate"
      if (part != TimePart::none || word.size() < glued.size() + 3 || !word.ends_with(glued) ||
          is_one_of(word, filler_words))
        continue;
      part = part_named(glued);
      split.subject += word.substr(0, word.size() - glued.size());
    }
    if (part == TimePart::none && !is_one_of(word, filler_words)) split.subject += word;
    says_week = says_week || part == TimePart::week;
    says_year = says_year || part == TimePart::year;
    split.part = std::max(split.part, part);
  }
  if (split.part == TimePart::day && says_week) split.part = TimePart::weekday;
  if (split.part == TimePart::day && says_year) split.part = TimePart::day_of_year;
  return split;
}

bool speaks_of(std::string_view name, Topic topic) {
  const std::string_view list = words_for(topic_words, topic).list;
  name = name.substr(0, longest_name);
  const std::vector<std::string> words = words_of(name);
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (is_one_of(words[i], list) || (i > 0 && is_one_of(words[i - 1] + words[i], list))) return true;
  }
  return is_one_of(letters_and_digits(name), list);
}

std::optional<TimeUnit> unit_in_name(std::string_view name) {
  std::vector<std::string> words = words_of(name.substr(0, longest_name));
  if (name.ends_with("(s)") && words.size() > 1 && is_one_of(words[words.size() - 2], "night day hour minute"))
    words.pop_back();  // a plural
  words.push_back(letters_and_digits(name));
  for (const auto& [list, unit] : unit_words) {
    if (std::ranges::any_of(words, [&list = list](const std::string& word) { return is_one_of(word, list); }))
      return unit;
  }
  return std::nullopt;
}

}  // namespace ifvs::io
