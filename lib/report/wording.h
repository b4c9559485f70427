#ifndef QF_REPORT_WORDING_H_
#define QF_REPORT_WORDING_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"

// Numbers, paragraphs and tables as people read them. Nothing here depends on the locale.
namespace qf::report {

// "12,345".
std::string Grouped(int64_t number);

// "1 class", "2 classes", "1,000 arcs".
std::string Counted(int64_t number, absl::string_view noun);

// With that many decimals. NaN is "NA" and infinity "Inf", as R and pandas read them.
std::string Fixed(double number, int decimals);

// With at most that many significant digits.
std::string Significant(double number, int digits);

// "4.2%". A share that is not 0 never shows as 0.
std::string Percent(double share);

// The next two show a control character as \xNN, so that a name cannot command a terminal.

// Lines of at most 100 characters.
std::string Paragraph(absl::string_view text);

// Indented lines of cells, with each column as wide as its widest cell.
using TextTable = std::vector<std::vector<std::string>>;
std::string Columns(TextTable rows);

}  // namespace qf::report

#endif  // QF_REPORT_WORDING_H_
