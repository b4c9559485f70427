#ifndef QF_REPORT_DOCUMENTS_H_
#define QF_REPORT_DOCUMENTS_H_

#include <string>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "report/findings.h"
#include "report/json_writer.h"

// The documents of report.h, from findings that they can share.
namespace qf::report {

// The cells of an edit: "add 2", "a -> b (label)" and "0.93".
std::string DeedText(const Edit& edit);
std::string ArcText(const Graph& graph, const Edit& edit);
std::string ProbabilityText(const Edit& edit);

// A score that falls short of 1 is never rounded up to it.
std::string ScoreText(double score);

// The result in one sentence.
std::string Headline(const Findings& findings);

// How the classes were found, in a few sentences. Empty if there is nothing to say.
std::string ClassesAccount(const Findings& findings);

// The outcome of the test of significance, in a sentence. Empty if there was none.
std::string VerdictText(const Findings& findings);

void WriteScores(const Scores& scores, JsonWriter& json);
void WriteSummary(const Findings& findings, JsonWriter& json);
std::string SummaryDocument(const Findings& findings);

// Each adds fields to the page's data: the nodes' inputs with their edits, the likeliest missing
// and spurious arcs, and the building blocks.
absl::Status WriteLinks(const Result& result, JsonWriter& json, const Context& context);
absl::Status WritePredictions(const Findings& findings, JsonWriter& json, const Context& context);
absl::Status WriteBlocks(const Result& result, JsonWriter& json, const Context& context);

// Adds to the findings all that the page shows.
absl::StatusOr<std::string> PageDocument(Findings& findings, const Context& context);

}  // namespace qf::report

#endif  // QF_REPORT_DOCUMENTS_H_
