#ifndef QF_REPORT_SPECIMENS_SURVEY_H_
#define QF_REPORT_SPECIMENS_SURVEY_H_

#include <array>
#include <cstdint>
#include <list>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "report/findings.h"
#include "specimens/repairs.h"

namespace qf::report {

// What the documents of several specimens share. It must not outlive the repairs or the options.
struct Survey {
  static absl::StatusOr<Survey> Of(const Repairs& repairs, const ReportOptions& options,
                                   const Context& context);

  const Pool& pool() const { return *repairs.pool; }

  const Repairs& repairs;
  const ReportOptions& options;
  std::optional<Scores> truth = {};
  std::vector<std::string> warnings = {};
  std::array<int64_t, kPrevalenceCount> arcs = {};
  // By specimen.
  std::list<ReportOptions> own_options = {};  // which the findings refer to, even after a move
  std::vector<Findings> findings = {};
  std::vector<int64_t> peculiar = {};
};

// "specimen-1" for the first.
std::string FolderOf(size_t specimen);

// The documents of repairs_report.h.
std::string SurveyText(const Survey& survey);
std::string SurveyJson(const Survey& survey);
std::string SurveyPage(const Survey& survey);

}  // namespace qf::report

#endif  // QF_REPORT_SPECIMENS_SURVEY_H_
