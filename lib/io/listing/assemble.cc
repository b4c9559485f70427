#include "io/listing/assemble.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/option_names.h"
#include "base/parallel.h"
#include "graph/graph_builder.h"
#include "io/listing/look_alikes.h"
#include "io/listing/names.h"

namespace qf::io {
namespace {

// The names of the nodes, in their order. It leaves the listing without names.
NameTable TakeNodeNames(Listing& listing, const Numbering& numbering) {
  NameTable names = std::exchange(listing.names, {});
  if (std::ssize(numbering.names) == names.size()) {
    names.Reorder(numbering.names);
    return names;
  }
  NameTable joined;
  for (const int32_t name : numbering.names) joined.Intern(names[name]);
  return joined;
}

void LabelNodes(const Listing& listing, const Numbering& numbering, GraphBuilder& builder) {
  for (int32_t name = 0; name < std::ssize(listing.node_labels); ++name) {
    if (listing.node_labels[name] == kNoLabel) continue;
    builder.SetNodeLabel(numbering.nodes[name],
                         builder.InternLabel(listing.labels[listing.node_labels[name]]));
  }
}

// The option and the file may both say that the entries run backwards, which is one fact.
bool RunsBackwards(const Listing& listing, const ReadOptions& options) {
  return options.reverse || listing.reversed;
}

absl::Status RenumberEnds(Listing& listing, const Numbering& numbering, const Reading& reading) {
  constexpr int64_t kGrain = int64_t{1} << 17;
  const bool backwards = RunsBackwards(listing, reading.options());
  const auto renumber = [&](Chunk chunk) {
    NodeId* const ends = listing.ends.data();
    for (int64_t at = 2 * chunk.begin; at < 2 * chunk.end; at += 2) {
      ends[at] = numbering.nodes[ends[at]];
      ends[at + 1] = numbering.nodes[ends[at + 1]];
      if (backwards) std::swap(ends[at], ends[at + 1]);
    }
    return absl::OkStatus();
  };
  return ParallelFor(reading.context(), "collecting arcs", std::ssize(listing), kGrain, renumber);
}

// Drops the entries that make no arc.
absl::Status DropIdleEntries(Listing& listing, const Reading& reading) {
  const bool no_loops = reading.options().no_loops;
  if (!no_loops && listing.counts.empty() && listing.weights.empty()) return absl::OkStatus();
  size_t kept = 0;
  for (size_t i = 0; i < listing.size(); ++i) {
    QF_RETURN_IF_ERROR(reading.context().Tick("collecting arcs", i, listing.size()));
    const Listing::Entry entry = listing[i];
    if (!entry.is_present() || (no_loops && entry.source == entry.target)) continue;
    if (kept < i) listing.Set(kept, entry);
    ++kept;
  }
  listing.Resize(kept);
  return absl::OkStatus();
}

// In a directed graph, an edge is an arc each way.
void AddReturnArcs(Listing& listing) {
  for (size_t i = 0; i < listing.are_edges.size(); ++i) {
    Listing::Entry entry = listing[i];
    if (!entry.is_edge || entry.source == entry.target) continue;
    std::swap(entry.source, entry.target);
    listing.Resize(listing.size() + 1);
    listing.Set(listing.size() - 1, entry);
  }
}

// Moves the entries, each of which is by now a bundle, to the builder.
void MoveArcs(Listing listing, GraphBuilder& builder) {
  std::vector<LabelId> labels(listing.labels.size(), kNoLabel);  // the builder's, once used
  for (LabelId& label : listing.arc_labels) {
    if (label != kNoLabel && labels[label] == kNoLabel) {
      labels[label] = builder.InternLabel(listing.labels[label]);
    }
    label = labels[label];
  }
  if (listing.weighted) {
    builder.MakeWeighted();
    listing.counts = std::vector<int32_t>();  // the weights include them
  }
  builder.SetArcs({std::move(listing.ends), std::move(listing.arc_labels),
                   std::move(listing.counts), std::move(listing.weights)});
}

// An undirected graph holds each of its edges at both ends.
int64_t CountBundlesOnce(const Graph& graph) {
  if (!graph.undirected()) return graph.bundle_count();
  int64_t count = 0;
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    for (const Bundle bundle : graph.inputs()[target]) count += bundle.node <= target ? 1 : 0;
  }
  return count;
}

std::string FirstParallelArcs(const Graph& graph) {
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    for (const auto [source, label, multiplicity] : graph.inputs()[target]) {
      if (multiplicity == 1 || (graph.undirected() && source > target)) continue;
      return absl::StrCat(Quoted(graph.nodes().name(source)), " to ",
                          Quoted(graph.nodes().name(target)));
    }
  }
  return "";
}

// `amounts` is whether the rows have counts or weights, which --simple would discard.
void NoticeRepeats(const Graph& graph, int64_t added, bool amounts,
                   const std::string& unused_weights, Reading& reading) {
  if (!graph.weighted() && (reading.options().simple || !graph.has_parallel_arcs())) return;
  const int64_t repeats = added - CountBundlesOnce(graph);
  if (repeats == 0) return;
  const char* const round = graph.undirected() ? " (either way round)" : "";
  if (amounts) {
    return reading.Notice("added the ", graph.weighted() ? "weights" : "counts", " of ",
                          Counted(repeats, "repeated row"), round, " to those of the first");
  }
  reading.Notice(
      Counted(repeats, "repeated row"), repeats == 1 ? " adds" : " add", " parallel ",
      graph.undirected() ? "edges" : "arcs", round, ", such as ", FirstParallelArcs(graph), "; ",
      unused_weights.empty() ? Mention(Option::kSimple) + " keeps one of each"
                             : Mention(Option::kWeight, unused_weights) + " adds them up");
}

// Whether each arc has its like the other way, and enough of them to be no accident.
bool IsSymmetric(const Graph& graph) {
  const Adjacency& inputs = graph.inputs();
  int64_t mirrored = 0;
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      if (inputs.Weight(inputs.node(i), target, inputs.label(i)) != inputs.weight(i)) return false;
      mirrored += inputs.node(i) != target ? 1 : 0;
    }
  }
  return mirrored > 2;
}

// Only in a matrix does --undirected take two mirrored entries for one edge.
void NoticeSymmetry(const Graph& graph, bool is_matrix, Reading& reading) {
  if (graph.undirected() || !IsSymmetric(graph)) return;
  std::string advice = Mention(Option::kUndirected) + " reads each pair as one edge";
  if (!is_matrix) {
    advice =
        graph.weighted() || graph.has_parallel_arcs()
            ? Mention(Option::kUndirected) + " reads each pair as one edge, with the sum of the two"
            : Together(Mention(Option::kUndirected), Mention(Option::kSimple)) +
                  " reads each pair as one edge";
  }
  reading.Notice("every arc has its like the other way, but the graph is read as directed, so a ",
                 "repair may change one alone; ", advice);
}

// An edge for each pair of mirrored arcs, with the greater of their multiplicities or weights.
absl::StatusOr<Graph> Unmirrored(const Graph& graph, const Context& context) {
  GraphBuilder builder(/*undirected=*/true);
  if (graph.weighted()) builder.MakeWeighted();
  for (const std::string& label : graph.label_names()) builder.InternLabel(label);
  const Adjacency& inputs = graph.inputs();
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    builder.InternNode(graph.nodes().name(target));
    if (graph.has_node_labels()) builder.SetNodeLabel(target, graph.node_label(target));
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      const NodeId source = inputs.node(i);
      const double mirrored = inputs.Weight(source, target, inputs.label(i));
      if (source > target && mirrored > 0) continue;
      const double size = std::max(inputs.weight(i), mirrored);
      if (graph.weighted()) {
        builder.AddWeightedArc(source, target, graph.signs().Signed(inputs.label(i), size),
                               graph.plain_label(i));
      } else {
        builder.AddArcs(source, target, static_cast<int32_t>(size), inputs.label(i));
      }
    }
  }
  return std::move(builder).Build(context);
}

// Applies --min-count, and then --simple.
absl::StatusOr<Graph> Thinned(const Graph& graph, Reading& reading) {
  const ReadOptions& options = reading.options();
  if (options.simple && graph.weighted()) {
    reading.Notice(Mention(Option::kSimple),
                   " has no effect, since repeated weights add up to one arc");
  }
  if (options.min_count == 0 && !options.simple) return graph;
  const Adjacency& before = graph.inputs();
  Adjacency inputs(graph.weighted());
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    for (int64_t i = before.row_begin(target); i < before.row_end(target); ++i) {
      if (before.weight(i) < static_cast<double>(options.min_count)) continue;
      if (graph.weighted()) {
        inputs.AppendWeighted(before.node(i), before.label(i), before.weight(i));
      } else {
        inputs.Append(
            {before.node(i), before.label(i), options.simple ? 1 : before.multiplicity(i)});
      }
    }
    inputs.EndRow();
  }
  if (inputs.bundle_count() == 0 && graph.bundle_count() > 0) {
    const bool plain = options.count.empty() && !graph.weighted();
    reading.Notice(Mention(Option::kMinCount), " drops every arc",
                   plain ? ", since each row is one arc" : "");
  }
  return graph.WithInputs(std::move(inputs));
}

const char* DescribeDirection(const Listing& listing, const ReadOptions& options) {
  if (listing.undirected || listing.mirrored) return "undirected, as the file says";
  if (options.undirected) {
    return listing.is_matrix ? "undirected; mirrored entries are one edge" : "undirected";
  }
  if (!listing.are_edges.empty()) return "directed; each undirected edge is an arc each way";
  return options.reverse && !listing.reversed ? "directed, reversed" : "directed";
}

// By label of `listing`; nothing for one that no arc of `graph` could have.
std::vector<std::optional<LabelId>> MatchLabels(const Listing& listing, const Graph& graph,
                                                Reading& reading) {
  std::vector<std::optional<LabelId>> matches(listing.labels.size());
  if (listing.arc_labels.empty() || !graph.inputs().labelled()) {
    std::fill(matches.begin(), matches.end(), kEveryLabel);
    return matches;
  }
  for (LabelId label = 0; label < graph.signs().plain_count(); ++label) {
    if (const auto ours = listing.labels.Find(graph.label_names()[label])) matches[*ours] = label;
  }
  Examples unknown;
  for (LabelId label = 0; label < listing.labels.size(); ++label) {
    if (!matches[label]) unknown.Add(listing.labels[label]);
  }
  if (unknown.count() > 0) {
    reading.Notice("names ", Counted(unknown.count(), "label"), " that the graph lacks (",
                   unknown.Text(), "); those arcs were passed over");
  }
  return matches;
}

}  // namespace

absl::StatusOr<Graph> AssembleGraph(Listing listing, Reading& reading) {
  const ReadOptions& options = reading.options();
  reading.Decide("direction", DescribeDirection(listing, options));
  const bool mirrored =
      !listing.undirected && (listing.mirrored || (options.undirected && listing.is_matrix));
  const bool undirected = listing.undirected || (options.undirected && !mirrored);
  const bool amounts = listing.weighted || !listing.counts.empty();
  const bool is_matrix = listing.is_matrix;
  const std::string unused_weights = listing.unused_weights;

  QF_ASSIGN_OR_RETURN(const Numbering numbering, NumberNames(listing.names, reading));
  NoticeLookAlikeValues(listing.labels, "labels", reading);
  QF_RETURN_IF_ERROR(RenumberEnds(listing, numbering, reading));
  QF_RETURN_IF_ERROR(DropIdleEntries(listing, reading));
  if (!undirected) AddReturnArcs(listing);
  const int64_t added = std::ssize(listing);
  GraphBuilder builder(TakeNodeNames(listing, numbering), undirected);
  LabelNodes(listing, numbering, builder);
  MoveArcs(std::move(listing), builder);

  QF_ASSIGN_OR_RETURN(Graph graph, std::move(builder).Build(reading.context()));
  if (added == 0) reading.Notice("there are no arcs in it");
  NoticeRepeats(graph, added, amounts, unused_weights, reading);
  if (mirrored) {
    QF_ASSIGN_OR_RETURN(graph, Unmirrored(graph, reading.context()));
  }
  NoticeSymmetry(graph, is_matrix, reading);
  return Thinned(graph, reading);
}

absl::StatusOr<ArcList> AssembleArcList(const Listing& listing, const Graph& graph,
                                        Reading& reading) {
  const ReadOptions& options = reading.options();
  NodeFinder finder(graph.nodes().names(), options);
  std::vector<std::optional<NodeId>> nodes(listing.names.size());
  for (int32_t name = 0; name < listing.names.size(); ++name) {
    QF_RETURN_IF_ERROR(reading.context().Poll());
    nodes[name] = finder.Find(listing.names[name]);
  }
  finder.NoticeUnknown("their arcs were passed over", reading);
  const std::vector<std::optional<LabelId>> labels = MatchLabels(listing, graph, reading);

  ArcList list{graph.shared_nodes(), graph.shared_label_names(), {}};
  for (size_t i = 0; i < listing.size(); ++i) {
    QF_RETURN_IF_ERROR(reading.context().Tick("collecting arcs", i, listing.size()));
    Listing::Entry entry = listing[i];
    if (RunsBackwards(listing, options)) std::swap(entry.source, entry.target);
    const auto [source, target, count, label, weight, cost, is_edge] = entry;
    if (!entry.is_present() || !nodes[source] || !nodes[target] || !labels[label]) continue;
    list.entries.push_back({*nodes[source], *nodes[target], *labels[label], cost});
    if ((is_edge || options.undirected) && !graph.undirected() && source != target) {
      list.entries.push_back({*nodes[target], *nodes[source], *labels[label], cost});
    }
  }
  return list;
}

}  // namespace qf::io
