// From a text to a table that is ready to be read: finds the layout, then the columns.
#pragma once

#include <memory>

#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/read_options.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// `format` is not that of a graph. Throws BadInput where the first lines or the options leave the table unclear.
[[nodiscard]] std::shared_ptr<Table> open_table(Text text, Format format, ReadOptions options, Notes& notes);

}  // namespace ifvs::io
