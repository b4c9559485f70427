#include "predict/predictions.h"

#include <algorithm>
#include <functional>
#include <mutex>
#include <tuple>

#include "base/parallel.h"
#include "base/status.h"
#include "predict/scorer_parts.h"
#include "predict/shortlist.h"

namespace qf {
namespace {

using predict::kSource;
using predict::kTarget;
using predict::Site;

// Two sites are scored for each bundle; and more in a small graph, where they cost little.
int64_t SitesToScore(int64_t bundles) {
  return 2 * bundles + std::min<int64_t>(20'000 + 4 * bundles, 500'000);
}

// Breadth first, so that the targets of a batch share sources.
std::vector<NodeId> NeighbourlyOrder(const predict::Wiring& wiring) {
  std::vector<NodeId> order;
  std::vector<bool> reached(wiring.node_count());
  const auto reach = [&](NodeId node) {
    if (!reached[node]) order.push_back(node);
    reached[node] = true;
  };
  size_t next = 0;
  for (NodeId root = 0; root < wiring.node_count(); ++root) {
    for (reach(root); next < order.size(); ++next) {
      for (const predict::Contact& contact : wiring.contacts(order[next])) reach(contact.node);
    }
  }
  return order;
}

// A total order, while the nodes are ranks.
bool Likelier(const Prediction& a, const Prediction& b) {
  return std::tie(b.probability, a.source, a.target, a.label, b.add) <
         std::tie(a.probability, b.source, b.target, b.label, a.add);
}

// The likeliest of what any thread offers, without repeats.
class Leaders {
 public:
  explicit Leaders(int64_t room) : room_(room) {}

  void Offer(absl::Span<const Prediction> predictions) {
    const std::lock_guard lock(mutex_);
    for (const Prediction& one : predictions) {
      if (one.probability >= bar_) kept_.push_back(one);
    }
    if (std::ssize(kept_) / 2 > room_) Trim();
  }

  std::vector<Prediction> Take() && {
    Trim();
    return std::move(kept_);
  }

 private:
  void Trim() {
    std::ranges::sort(kept_, Likelier);
    kept_.erase(std::unique(kept_.begin(), kept_.end()), kept_.end());
    if (std::ssize(kept_) <= room_) return;
    bar_ = kept_[room_].probability;
    kept_.resize(room_);
  }

  int64_t room_;
  std::mutex mutex_;
  std::vector<Prediction> kept_;
  double bar_ = 0;
};

Prediction At(const Site& site, bool add) {
  return {site.ends[kSource], site.ends[kTarget], site.label, add, 0};
}

// Source by source: the batch's few targets stay in the cache, and each source is fetched once.
absl::Status Score(const predict::Estimator& estimator, std::vector<Prediction>& batch,
                   const Context& context) {
  std::ranges::sort(batch, {}, &Prediction::source);
  predict::Evidence::Sheet sheet;
  for (Prediction& one : batch) {
    QF_RETURN_IF_ERROR(context.Poll());
    const Site site{{one.source, one.target}, one.label};
    one.probability = one.add ? estimator.Missing(site, sheet) : estimator.Spurious(site, sheet);
  }
  return absl::OkStatus();
}

int64_t ArcsOrEdges(const Graph& graph) {
  return graph.undirected() ? (graph.arc_count() + graph.loop_count()) / 2 : graph.arc_count();
}

}  // namespace

absl::StatusOr<std::vector<Prediction>> TopPredictions(const Scorer& scorer,
                                                       std::optional<int64_t> top,
                                                       const Context& context) {
  if (!scorer.learnt()) return std::vector<Prediction>();
  const Scorer::Parts& parts = scorer.parts();
  const Graph& graph = parts.graph;
  const predict::Estimator& estimator = *parts.estimator;
  const predict::Wiring& wiring = estimator.evidence().wiring();
  const auto id = [&](NodeId rank) { return graph.nodes().at_rank(rank); };
  const auto backwards = [&](const Site& site) {
    return graph.undirected() && site.ends[kSource] > site.ends[kTarget];
  };

  Leaders additions(top.value_or(ArcsOrEdges(graph)));
  Leaders removals(top.value_or(graph.bundle_count()));
  const int64_t sites = SitesToScore(graph.bundle_count());
  const std::vector<NodeId> order = NeighbourlyOrder(wiring);
  std::vector<predict::Shortlister> shortlisters(context.threads(), {estimator.evidence(), sites});
  const auto score = [&](Chunk chunk) -> absl::Status {
    std::vector<Prediction> batch;
    for (int64_t i = chunk.begin; i < chunk.end; ++i) {
      const NodeId target = order[i];
      QF_RETURN_IF_ERROR(context.Poll());
      for (const predict::Link& link : wiring.links(kTarget, target)) {
        const Site site{{link.node, target}, link.label};
        if (backwards(site) || !parts.MayRemove(id(link.node), id(target), link.label)) continue;
        batch.push_back(At(site, /*add=*/false));
      }
      if (scorer.missing_rate() == 0) continue;
      for (const Site& site : shortlisters[chunk.worker].Into(target)) {
        if (!parts.MayAdd(id(site.ends[kSource]), id(target), site.label)) continue;
        batch.push_back(At(backwards(site) ? site.Reversed() : site, /*add=*/true));
      }
    }
    QF_RETURN_IF_ERROR(Score(estimator, batch, context));
    const auto added =
        std::partition(batch.begin(), batch.end(), std::mem_fn(&Prediction::add)) - batch.begin();
    additions.Offer(absl::MakeConstSpan(batch).first(added));
    removals.Offer(absl::MakeConstSpan(batch).subspan(added));
    return absl::OkStatus();
  };
  const int64_t grain = std::clamp<int64_t>(graph.node_count() / 32, 16, 256);
  QF_RETURN_IF_ERROR(ParallelFor(context, "scoring arcs", graph.node_count(), grain, score));

  const std::vector<Prediction> added = std::move(additions).Take();
  const std::vector<Prediction> removed = std::move(removals).Take();
  std::vector<Prediction> all(added.size() + removed.size());
  std::ranges::merge(added, removed, all.begin(), Likelier);
  if (top && *top < std::ssize(all)) all.resize(*top);
  for (Prediction& one : all) {
    one.source = id(one.source);
    one.target = id(one.target);
  }
  return all;
}

}  // namespace qf
