#include "repair/result.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "base/precise.h"
#include "repair/edits/wording.h"

namespace qf {
namespace {

std::string DescribeChoice(const Graph& graph, const Edit& edit) {
  const absl::string_view source = graph.nodes().name(edit.source);
  if (edit.choices == 0) return "whether another choice is as cheap was not worked out";
  if (edit.choices == 1) return absl::StrCat("the choice of ", source, " was forced");
  return absl::StrCat(source, " was one of ", graph.undirected() ? "at least " : "", edit.choices,
                      " equally cheap choices");
}

}  // namespace

void Summarise(double gap, Result& result) {
  Precise cost = 0;
  for (const Edit& edit : result.edits) {
    (edit.change < 0 ? result.excess : result.deficiency) += std::abs(edit.change);
    (edit.weight_change < 0 ? result.weight_removed : result.weight_added) +=
        std::abs(edit.weight_change);
    cost += edit.cost;
  }
  result.cost = static_cast<double>(cost);
  result.optimal = gap == 0;
  if (!result.optimal) {
    result.notices.push_back(absl::StrCat(
        "the repair is valid, but its classes are too large to prove it the cheapest: it costs ",
        result.cost, ", which may be up to ", gap, " too much"));
  }
}

double EditedShare(const Result& result) {
  const double total = result.original.total_weight();
  return (result.weight_removed + result.weight_added) / (total > 0 ? total : 1);
}

std::string Reason(const Result& result, const Edit& edit) {
  const Graph& graph = result.original;
  const bool singular = edit.supporters == 1;
  const char* verb = graph.undirected() ? (singular ? " has " : " have ")
                                        : (singular ? " receives " : " receive ");
  return absl::StrCat(edit.supporters, " of ", edit.class_size, " in the class of ",
                      graph.nodes().name(edit.target), verb,
                      repair::DescribeArcs(graph, edit.weight_quota, edit.label),
                      graph.undirected() ? " to" : " from", " the class of ",
                      graph.nodes().name(edit.source), "; ", DescribeChoice(graph, edit), ".");
}

}  // namespace qf
