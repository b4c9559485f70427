#include "absl/strings/str_replace.h"
#include "base/status.h"
#include "report/documents.h"
#include "report/repairs_report.h"
#include "report/specimens/survey.h"

namespace qf {
namespace report {

std::string SurveyPage(const Survey& survey) {
  const auto escaped = [](absl::string_view text) {
    return absl::StrReplaceAll(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}});
  };
  std::string page = R"(<!DOCTYPE html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>qf: several specimens</title>
<style>
:root { color-scheme: light dark; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
pre { overflow-x: auto; }
</style>
<h1>Several specimens, one set of classes</h1>
<p>Each specimen has a report of its own:</p>
<ul>
)";
  for (size_t i = 0; i < survey.findings.size(); ++i) {
    absl::StrAppend(&page, "<li><a href=\"", FolderOf(i), "/report.html\">",
                    escaped(survey.findings[i].options.name), "</a>. ",
                    escaped(Headline(survey.findings[i])), "\n");
  }
  return absl::StrCat(page, "</ul>\n<p><a href=\"classes.tsv\">classes.tsv</a> has the classes, ",
                      "and <a href=\"arcs.tsv\">arcs.tsv</a> says who has each arc.</p>\n<pre>",
                      escaped(SurveyText(survey)), "</pre>\n</html>\n");
}

}  // namespace report

absl::StatusOr<std::string> RepairsPage(const Repairs& repairs, const ReportOptions& options,
                                        const Context& context) {
  QF_ASSIGN_OR_RETURN(const auto survey, report::Survey::Of(repairs, options, context));
  return report::SurveyPage(survey);
}

}  // namespace qf
