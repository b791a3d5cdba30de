#include "stream/tally.hpp"

#include <utility>

namespace ifvs::cli {
namespace {

std::shared_ptr<io::JsonSpool> spool_if(bool wanted) { return wanted ? std::make_shared<io::JsonSpool>() : nullptr; }

Result::List list_of(const std::shared_ptr<io::JsonSpool>& spool) {
  if (!spool) return nullptr;
  return [spool](JsonWriter& json) { spool->copy_to(json); };
}

}  // namespace

Tally::Tally(const io::Table& table, const SortedJob& job)
    : table_(table),
      job_(job),
      rows_(spool_if(job.with_lists || job.with_prices)),
      ids_(spool_if(rows_ && table.columns.id)),
      prices_(spool_if(job.with_prices)) {}

void Tally::add(std::size_t row, const DecidedRow& decision, io::Scanner& scanner, std::size_t offset) {
  Totals& totals = result_.totals;
  Decimal& total = decision.removed ? totals.removed_weight : totals.kept_weight;
  const std::optional<Decimal> sum = ifvs::add(total, decision.weight);
  if (!sum) throw io::BadInput(std::string(weights_too_wide));
  total = *sum;
  ++result_.count;
  if (prices_ && decision.price.mantissa != 0) write_price(prices_->items(), row, decision.price);
  if (!decision.removed) return;

  ++totals.removed_count;
  if (rows_) rows_->items().number(row);
  const bool shown = first_removed_.size() < job_.rows_to_show;
  if (!shown && !ids_) return;
  scanner.seek(offset);
  const io::Record record = scanner.next();
  if (shown) first_removed_.add(table_, record, row);
  if (ids_) ids_->items().string(table_.id(record));
}

SortedResult Tally::result() && {
  result_.question = job_.options;
  result_.removed_rows = list_of(rows_);
  result_.removed_ids = list_of(ids_);
  result_.prices = list_of(prices_);
  result_.first_removed = std::move(first_removed_).to_problem(table_);
  return std::move(result_);
}

}  // namespace ifvs::cli
