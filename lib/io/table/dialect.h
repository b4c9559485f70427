#ifndef QF_IO_TABLE_DIALECT_H_
#define QF_IO_TABLE_DIALECT_H_

#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/reading.h"
#include "io/table/delimited.h"
#include "io/text/window.h"

namespace qf::io {

// The separator that `text` names for Excel, in a first line such as "sep=;", or 0.
char DeclaredSeparator(absl::string_view text);

// Unless the options or the text say, the separator is that which parts the first rows most evenly.
char ChooseSeparator(absl::string_view head, const Reading& reading);

absl::StatusOr<Dialect> DetectDialect(const Text& text, const Reading& reading);

// "tab", "comma" and so on.
std::string SeparatorName(char separator);

}  // namespace qf::io

#endif  // QF_IO_TABLE_DIALECT_H_
