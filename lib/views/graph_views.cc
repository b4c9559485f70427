#include "views/graph_views.h"

#include <algorithm>
#include <compare>
#include <utility>

#include "base/option_names.h"
#include "base/status.h"

namespace qf {
namespace {

// A tree is a label above a forest. A node's forest is the same under every arc that leaves it, so
// forests are found first, and labels are put on those that some view uses.
struct Tree {
  int64_t forest;
  int64_t label;

  auto operator<=>(const Tree&) const = default;
};

struct Branch {
  Tree tree;
  int64_t count;

  auto operator<=>(const Branch&) const = default;
};

struct Forest {
  int64_t size = 1;  // with a root above it
  std::vector<Branch> branches;

  auto operator<=>(const Forest&) const = default;
};

// Sorts branches, and joins those of one tree.
void Normalise(std::vector<Branch>& branches) {
  std::sort(branches.begin(), branches.end());
  size_t kept = 0;
  for (const Branch& branch : branches) {
    if (kept > 0 && branches[kept - 1].tree == branch.tree) {
      branches[kept - 1].count += branch.count;
    } else {
      branches[kept++] = branch;
    }
  }
  branches.resize(kept);
}

class ViewBuilder {
 public:
  ViewBuilder(const Graph& graph, const Partition& equal_views, bool separate_sources)
      : graph_(graph),
        equal_views_(equal_views),
        members_(MembersOf(equal_views)),
        separate_sources_(separate_sources),
        forest_of_(equal_views.class_count(), 0) {}

  // Makes every view one level deeper, and tells whether any of them grew.
  absl::StatusOr<bool> Deepen(const Context& context) {
    std::vector<std::pair<Forest, ClassId>> grown;
    for (ClassId view = 0; view < equal_views_.class_count(); ++view) {
      QF_RETURN_IF_ERROR(context.Poll());
      QF_ASSIGN_OR_RETURN(Forest forest, ForestBelow(members_[view].front()));
      // Only a view that holds one of the tallest forests gets taller; the rest are complete.
      if (forest.branches.empty() || forest.branches.back().tree.forest < first_tallest_) continue;
      grown.emplace_back(std::move(forest), view);
    }
    std::sort(grown.begin(), grown.end());
    first_tallest_ = std::ssize(forests_);
    for (auto& [forest, view] : grown) {
      if (forest != forests_.back()) {
        bytes_ += sizeof(Forest) + sizeof(Branch) * forest.branches.capacity();
        forests_.push_back(std::move(forest));
      }
      forest_of_[view] = std::ssize(forests_) - 1;
    }
    return !grown.empty();
  }

  double bytes() const { return bytes_; }

  absl::StatusOr<Views> Finish(const Context& context) const {
    const std::vector<Tree> trees = TreesInUse();
    const auto type_of = [&](Tree tree) {
      return static_cast<TypeId>(std::ranges::lower_bound(trees, tree) - trees.begin());
    };
    Views views;
    std::vector<Run> children;
    for (const Tree& tree : trees) {
      QF_RETURN_IF_ERROR(context.Poll());
      children.clear();
      for (const Branch& branch : forests_[tree.forest].branches) {
        children.push_back({type_of(branch.tree), branch.count});
      }
      QF_RETURN_IF_ERROR(views.dag.Add(tree.label, children).status());
    }
    for (ClassId view = 0; view < equal_views_.class_count(); ++view) {
      views.roots.push_back(type_of(RootOf(view)));
    }
    return views;
  }

 private:
  Tree TreeOf(NodeId node, LabelId arc_label) const {
    const int64_t label_count = std::ssize(graph_.label_names());
    const int64_t node_label = separate_sources_ && graph_.inputs()[node].empty()
                                   ? label_count + graph_.nodes().rank(node)
                                   : graph_.node_label(node);
    return {forest_of_[equal_views_[node]], node_label * label_count + arc_label};
  }

  Tree RootOf(ClassId view) const { return TreeOf(members_[view].front(), kNoLabel); }

  absl::StatusOr<Forest> ForestBelow(NodeId node) const {
    Forest forest;
    for (const Bundle input : graph_.inputs()[node]) {
      const Tree tree = TreeOf(input.node, input.label);
      QF_ASSIGN_OR_RETURN(forest.size,
                          GrowView(forest.size, input.multiplicity, forests_[tree.forest].size));
      forest.branches.push_back({tree, input.multiplicity});
    }
    Normalise(forest.branches);
    return forest;
  }

  // The views and all their subtrees, in order.
  std::vector<Tree> TreesInUse() const {
    std::vector<Tree> trees;
    std::vector<bool> in_use(forests_.size());
    const auto use = [&](Tree tree) {
      trees.push_back(tree);
      in_use[tree.forest] = true;
    };
    for (ClassId view = 0; view < equal_views_.class_count(); ++view) use(RootOf(view));
    for (int64_t forest = std::ssize(forests_) - 1; forest >= 0; --forest) {
      if (!in_use[forest]) continue;
      for (const Branch& branch : forests_[forest].branches) use(branch.tree);
    }
    std::sort(trees.begin(), trees.end());
    trees.erase(std::unique(trees.begin(), trees.end()), trees.end());
    return trees;
  }

  const Graph& graph_;
  const Partition& equal_views_;
  const Members members_;
  const bool separate_sources_;
  std::vector<Forest> forests_{Forest{}};  // in the canonical order, from the empty one
  int64_t first_tallest_ = 0;
  std::vector<int64_t> forest_of_;  // by class, at the depth reached so far
  double bytes_ = 0;
};

}  // namespace

absl::StatusOr<Views> BuildViews(const Graph& graph, const Partition& equal_views, int32_t depth,
                                 bool separate_sources, const Context& context) {
  ViewBuilder builder(graph, equal_views, separate_sources);
  for (int32_t height = 0; height < depth; ++height) {
    QF_ASSIGN_OR_RETURN(const bool grew, builder.Deepen(context));
    if (!grew) break;
    // There is a type of each height, and each pair of types will need a number or more.
    const double table_bytes = sizeof(int64_t) * static_cast<double>(height) * height;
    QF_RETURN_IF_ERROR(context.CheckMemory(builder.bytes() + table_bytes,
                                           absl::StrCat("views of depth ", height + 1, " or more"),
                                           absl::StrCat("lower ", Mention(Option::kDepth), ", use ",
                                                        Mention(Option::kMethodLikelihood))));
  }
  return builder.Finish(context);
}

}  // namespace qf
