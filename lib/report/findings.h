#ifndef QF_REPORT_FINDINGS_H_
#define QF_REPORT_FINDINGS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "evaluate/scores.h"
#include "pipeline/origin.h"
#include "repair/result.h"
#include "report/report_options.h"

namespace qf::report {

// Below this confidence a node's class is doubtful.
inline constexpr double kDoubtfulConfidence = 0.9;

// Below this margin, in nats, a node's class is less than about seven times as likely as its rival.
inline constexpr double kCloseMargin = 2;

struct TruthScores {
  Scores fibres_before;
  Scores classes;
  Scores fibres;
};

// A result with what has been worked out about it, for the summary, the page and the folder to
// share. It must not outlive the result or the options.
struct Findings {
  // Works out what every document needs. The rest is added for those that show it.
  static absl::StatusOr<Findings> Of(const Result& result, const ReportOptions& options,
                                     const Context& context);
  absl::Status AddMargins(const Context& context);

  const Graph& graph() const { return result.original; }
  const Classes& classes() const { return result.origin->classes; }

  // An undirected graph counts edges.
  const char* unit() const { return graph().undirected() ? "edge" : "arc"; }
  int64_t units() const;
  int64_t reweighted() const;  // the edits that only change a weight
  int64_t edits() const { return result.excess + result.deficiency + reweighted(); }

  const char* method() const;  // "likelihood", "views" or "given"
  const char* model() const;   // "edits", "tissue", or null

  // The nodes of low confidence, or failing that of low margin, the least sure first.
  std::vector<NodeId> DoubtfulNodes() const;

  const Result& result;
  const ReportOptions& options;
  int32_t fibres_before = 0;
  std::optional<TruthScores> truth = {};
  std::vector<std::string> warnings = {};  // the notices that the caller has not shown
  std::vector<Margin> margins = {};        // by node, for the likelihood method
};

// The options hold things by the ids of nodes and labels, which another graph would misread.
absl::Status CheckFit(const ReportOptions& options, const Graph& graph, const char* noun);

// Adds the notices that are new, and that the caller has not shown.
void AddWarnings(const std::vector<std::string>& notices, const ReportOptions& options,
                 std::vector<std::string>& warnings);

}  // namespace qf::report

#endif  // QF_REPORT_FINDINGS_H_
