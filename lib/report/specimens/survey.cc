#include "report/specimens/survey.h"

#include <algorithm>
#include <utility>

#include "base/status.h"
#include "specimens/forecast.h"

namespace qf::report {
namespace {

bool ShareANode(const NodeSet& a, const NodeSet& b) {
  for (NodeId node = 0; node < a.size(); ++node) {
    if (b.Find(a.name(node))) return true;
  }
  return false;
}

ReportOptions OptionsFor(const Pool& pool, int32_t specimen, ReportOptions options) {
  const Pool::Member& member = pool.members()[specimen];
  options.name = member.name;
  options.curve.clear();  // no search was made of this graph alone
  if (options.forecast) options.forecast = ForecastOf(*options.forecast, pool, specimen);
  for (std::vector<double>* values : {&options.xs, &options.ys}) {
    if (values->empty()) continue;
    std::vector<double> own;
    for (const NodeId node : member.pooled_nodes) own.push_back((*values)[node]);
    *values = std::move(own);
  }
  if (options.truth && !ShareANode(member.graph.nodes(), options.truth->partition.nodes())) {
    options.truth.reset();
  }
  return options;
}

absl::Status CheckFitsPool(const ReportOptions& options, const Pool& pool) {
  if (options.significance) {
    return InvalidArgument(
        "a test of significance is of one graph, so a report of several "
        "specimens cannot show it");
  }
  if (options.forecast && !std::ranges::equal(options.forecast->specimens, pool.members(), {}, {},
                                              &Pool::Member::name)) {
    return InvalidArgument("the predictions were not made for these specimens");
  }
  return CheckFit(options, pool.graph(), "pooled graph");
}

void CountPrevalence(Survey& survey) {
  const Pool& pool = survey.pool();
  std::vector<int64_t>& peculiar = survey.peculiar;
  const Adjacency& inputs = pool.graph().inputs();
  peculiar.resize(survey.findings.size());
  for (NodeId target = 0; target < inputs.node_count(); ++target) {
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      if (pool.graph().undirected() && inputs.node(i) > target) break;
      const Prevalence prevalence = pool.sightings()[i].prevalence();
      ++survey.arcs[static_cast<int>(prevalence)];
      for (size_t own = 0; prevalence == Prevalence::kOne && own < peculiar.size(); ++own) {
        peculiar[own] += pool.members()[own].Weight(inputs.node(i), target, inputs.label(i)) > 0;
      }
    }
  }
}

}  // namespace

std::string FolderOf(size_t specimen) { return absl::StrCat("specimen-", specimen + 1); }

absl::StatusOr<Survey> Survey::Of(const Repairs& repairs, const ReportOptions& options,
                                  const Context& context) {
  const Pool& pool = *repairs.pool;
  QF_RETURN_IF_ERROR(CheckFitsPool(options, pool));
  Survey survey{repairs, options};
  if (options.truth) {
    QF_ASSIGN_OR_RETURN(survey.truth, Compare(repairs.classes.partition, options.truth->partition));
  }
  for (int32_t i = 0; i < std::ssize(repairs.results); ++i) {
    const ReportOptions& own = survey.own_options.emplace_back(OptionsFor(pool, i, options));
    QF_ASSIGN_OR_RETURN(Findings found, Findings::Of(repairs.results[i], own, context));
    survey.findings.push_back(std::move(found));
  }
  AddWarnings(pool.notices(), options, survey.warnings);
  AddWarnings(repairs.classes.notices, options, survey.warnings);
  if (options.forecast) AddWarnings(options.forecast->notices, options, survey.warnings);
  CountPrevalence(survey);
  return survey;
}

}  // namespace qf::report
