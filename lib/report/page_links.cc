// The bulk of the page's data, in columns. Nodes are numbered by rank, and ascending numbers are
// written as steps, which pack well. page/model.js reads it.

#include <algorithm>
#include <numeric>
#include <tuple>

#include "base/status.h"
#include "report/documents.h"

namespace qf::report {
namespace {

// About 20 MB of page, which a browser still opens in a few seconds.
constexpr int64_t kMostLinks = 3'000'000;

constexpr int kDigits = 6;  // of a weight

// A bundle of the measured graph or of the repaired one.
struct Link {
  int32_t source_rank;
  LabelId label;
  double measured;
  double change;
};

// The nodes whose inputs the page holds. If that cannot be all, every class gives one member in
// turn, the largest class first, so that each is shown by a sample.
std::vector<bool> NodesWithLinks(const Result& result) {
  const Members members = MembersOf(result.classes);
  std::vector<ClassId> open(result.classes.class_count());
  std::iota(open.begin(), open.end(), 0);
  std::ranges::sort(open, {}, [&](ClassId id) { return std::pair(-std::ssize(members[id]), id); });
  std::vector<int64_t> added(result.original.node_count());
  for (const Edit& edit : result.edits) {
    if (edit.change <= 0) continue;
    ++added[edit.target];
    if (result.original.undirected()) ++added[edit.source];
  }
  std::vector<bool> held(added.size());
  int64_t links = 0;
  for (size_t turn = 0; !open.empty(); ++turn) {
    for (const ClassId id : open) {
      const NodeId node = members[id][turn];
      const int64_t own = result.original.inputs()[node].size() + added[node];
      held[node] = links + own <= kMostLinks;
      if (held[node]) links += own;
    }
    while (!open.empty() && members[open.back()].size() == turn + 1) open.pop_back();
  }
  return held;
}

// Appends the links into `target`, by source and then by label.
void AddLinks(const Result& result, NodeId target, std::vector<Link>& links) {
  const NodeSet& nodes = result.original.nodes();
  const Adjacency& before = result.original.inputs();
  const Adjacency& after = result.repaired.inputs();
  const int64_t first = std::ssize(links);
  for (int64_t i = before.row_begin(target); i < before.row_end(target); ++i) {
    const double change = after.Weight(target, before.node(i), before.label(i)) - before.weight(i);
    links.push_back({nodes.rank(before.node(i)), before.label(i), before.weight(i), change});
  }
  for (int64_t i = after.row_begin(target); i < after.row_end(target); ++i) {
    if (before.Find(target, after.node(i), after.label(i)) != Adjacency::kAbsent) continue;
    links.push_back({nodes.rank(after.node(i)), after.label(i), 0, after.weight(i)});
  }
  std::sort(links.begin() + first, links.end(), [](const Link& a, const Link& b) {
    return std::tie(a.source_rank, a.label) < std::tie(b.source_rank, b.label);
  });
}

}  // namespace

absl::Status WriteLinks(const Result& result, JsonWriter& json, const Context& context) {
  const NodeSet& nodes = result.original.nodes();
  const std::vector<bool> held = NodesWithLinks(result);
  std::vector<Link> links;
  std::vector<int64_t> counts;  // -1 for a node whose inputs are left out
  std::vector<const Edit*> edits;
  std::vector<int64_t> edited_links;
  auto edit = result.edits.begin();  // they are in the order of the links
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    QF_RETURN_IF_ERROR(context.Tick("writing the report", rank, nodes.size()));
    const NodeId target = nodes.at_rank(rank);
    const int64_t first = std::ssize(links);
    if (held[target]) AddLinks(result, target, links);
    counts.push_back(held[target] ? std::ssize(links) - first : -1);
    for (; edit != result.edits.end() && edit->target == target; ++edit) {
      const auto link = std::ranges::lower_bound(
          links.begin() + first, links.end(), std::pair(nodes.rank(edit->source), edit->label), {},
          [](const Link& other) { return std::pair(other.source_rank, other.label); });
      if (link == links.end()) continue;
      edits.push_back(&*edit);
      edited_links.push_back(link - links.begin());
    }
  }

  const auto steps = [last = int64_t{0}](int64_t next) mutable {
    return next - std::exchange(last, next);
  };
  json.Key("links").Object([&] {
    auto step = steps;
    json.Key("counts").Column(counts);
    json.Key("sourceSteps").Column(links, [&](const Link& link) { return step(link.source_rank); });
    json.Key("labels").Column(links, &Link::label);
    json.Key("measured").Column(links, [](const Link& link) {
      return Rounded{link.measured, kDigits};
    });
    json.Key("changes").Column(links, [](const Link& link) {
      return Rounded{link.change, kDigits};
    });
  });
  json.Key("edits").Object([&] {
    auto step = steps;
    json.Key("linkSteps").Column(edited_links, [&](int64_t link) { return step(link); });
    json.Key("probabilities").Column(edits, [](const Edit* one) {
      return Rounded{one->probability, 3};
    });
    json.Key("supporters").Column(edits, &Edit::supporters);
    json.Key("choices").Column(edits, &Edit::choices);
  });
  return context.Poll();
}

}  // namespace qf::report
