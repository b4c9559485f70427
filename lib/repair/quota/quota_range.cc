#include "repair/quota/quota_range.h"

#include <algorithm>

#include "base/option_names.h"
#include "base/status.h"
#include "repair/edits/wording.h"

namespace qf::repair {
namespace {

int32_t CountKept(const Block& block, const Inbox& inbox) {
  int32_t kept = 0;
  for (const Arc& arc : inbox.arcs) {
    if (block.RemovalCost(arc) == kNever) kept += arc.multiplicity;
  }
  return kept;
}

int32_t MostArcs(const Block& block, const Inbox& inbox) {
  const int32_t free_sources = block.CountFreeSources(inbox);
  if (free_sources > 0 && block.problem.may_add_parallel_arcs()) return kMaxInDegree;
  return inbox.count + free_sources;
}

absl::string_view NameOf(const Block& block, Place target) {
  return block.problem.graph().nodes().name(block.targets()[target]);
}

std::string CauseOfMost(const Block& block, Place target) {
  if (!block.problem.may_add()) return Mention(Option::kNoiseSpurious) + " adds none";
  const auto at_target = [&](PlacePair pair) { return pair.target == target; };
  if (std::any_of(block.forbidden.begin(), block.forbidden.end(), at_target))
    return Mention(Option::kForbid);
  return "a graph without loops or parallel arcs gains none";
}

}  // namespace

QuotaRange AllowedQuotas(const Block& block) {
  QuotaRange range;
  if (block.problem.may_add() && block.problem.may_remove_any() && block.forbidden.empty()) {
    range.most = MostArcs(block, {0, {}, {}});  // the same for every target
    return range;
  }
  const auto narrow = [&](const Inbox& inbox) {
    if (const int32_t kept = CountKept(block, inbox); kept > range.least) {
      range.least = kept;
      range.least_at = inbox.target;
    }
    if (const int32_t most = MostArcs(block, inbox); most < range.most) {
      range.most = most;
      range.most_at = inbox.target;
    }
  };
  Place first_blank = 0;  // stands for all the blank inboxes
  Inboxes inboxes(block, Inboxes::kSkipBlank);
  for (Inbox inbox{}; inboxes.Next(inbox);) {
    narrow(inbox);
    if (inbox.target == first_blank) ++first_blank;
  }
  if (first_blank < block.target_count()) narrow({first_blank, {}, {}});
  return range;
}

std::string ExplainLeast(const Block& block, double least, Place at) {
  if (least == 0) return Mention(Option::kSurjective) + " asks for at least one";
  const bool only_adds = block.problem.options().noise == Noise::kMissing;
  return absl::StrCat("'", NameOf(block, at), "' must keep ",
                      DescribeArcs(block.problem.graph(), least, block.label),
                      only_adds ? " (" + Mention(Option::kNoiseMissing) + " removes none)"
                                : " (" + Mention(Option::kKeep) + ")");
}

std::string ExplainMost(const Block& block, double most, Place at) {
  return absl::StrCat("'", NameOf(block, at), "' can have ", most > 0 ? "at most " : "",
                      DescribeArcs(block.problem.graph(), most, block.label), " (",
                      CauseOfMost(block, at), ")");
}

std::string DescribeBlock(const Block& block) {
  const Graph& graph = block.problem.graph();
  const std::string sources = DescribeNodes(graph, block.sources());
  const std::string targets = DescribeNodes(graph, block.targets());
  const std::string& label = graph.label_names()[block.label];
  const std::string arcs =
      absl::StrCat("the ", graph.signs().negative(block.label) ? "negative " : "",
                   label.empty() ? "" : "'" + label + "' ", graph.undirected() ? "edges" : "arcs");
  if (block.within_one_class()) return absl::StrCat(arcs, " within the class ", targets);
  if (graph.undirected()) {
    return absl::StrCat(arcs, " between the classes ", sources, " and ", targets);
  }
  return absl::StrCat(arcs, " from the class ", sources, " to the class ", targets);
}

absl::Status NoRepair(const Block& block, absl::string_view reason) {
  return Infeasible("no repair can balance ", DescribeBlock(block), ": ", reason);
}

absl::Status CheckQuota(const Block& block, int32_t quota) {
  const QuotaRange range = AllowedQuotas(block);
  if (range.least <= quota && quota <= range.most) return absl::OkStatus();
  return NoRepair(
      block, absl::StrCat("the base asks for ", quota, ", but ",
                          quota < range.least ? ExplainLeast(block, range.least, range.least_at)
                                              : ExplainMost(block, range.most, range.most_at)));
}

}  // namespace qf::repair
