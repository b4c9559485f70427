#include "blocks/skeleton.h"

#include <algorithm>
#include <utility>

#include "base/check.h"

namespace qf {

namespace {

// By source.
void ListInputs(const Graph& graph, const Partition& fibres, NodeId node,
                std::vector<Skeleton::Input>& row) {
  row.clear();
  for (const Bundle bundle : graph.inputs()[node]) {
    row.push_back({fibres[bundle.node], bundle.multiplicity});
  }
  std::ranges::sort(row, {}, &Skeleton::Input::source);
  size_t kept = 0;
  for (const Skeleton::Input input : row) {
    if (kept > 0 && row[kept - 1].source == input.source) {
      row[kept - 1].arcs += input.arcs;
    } else {
      row[kept++] = input;
    }
  }
  row.resize(kept);
}

}  // namespace

Skeleton::Skeleton(const Graph& graph, const Partition& fibres, const Members& members) {
  std::vector<Input> row;
  std::vector<Input> other;
  for (ClassId fibre = 0; fibre < fibres.class_count(); ++fibre) {
    ListInputs(graph, fibres, members[fibre].front(), row);
    for (const NodeId node : members[fibre].subspan(1, graph.weighted() ? SIZE_MAX : 0)) {
      ListInputs(graph, fibres, node, other);
      QF_CHECK(std::ranges::equal(row, other, {}, &Input::source, &Input::source));
      for (size_t i = 0; i < std::min(row.size(), other.size()); ++i) {
        row[i].arcs = std::min(row[i].arcs, other[i].arcs);
      }
    }
    inputs_.AppendRow(row);
  }
  FindCircuits();
}

int32_t Skeleton::loops(ClassId fibre) const {
  for (const Input input : inputs(fibre)) {
    if (input.source == fibre) return input.arcs;
  }
  return 0;
}

// Tarjan's algorithm, on a stack of its own, since a chain of fibres can be millions long.
void Skeleton::FindCircuits() {
  constexpr int32_t kNone = -1;
  struct Frame {
    ClassId fibre;
    size_t next_input;
    int32_t lowest;  // the lowest place in `open` that it is known to reach
  };
  circuit_of_.assign(fibre_count(), kNone);
  std::vector<int32_t> place(fibre_count(), kNone);
  std::vector<ClassId> open;  // seen, and in no circuit yet
  std::vector<Frame> path;
  const auto enter = [&](ClassId fibre) {
    place[fibre] = static_cast<int32_t>(open.size());
    open.push_back(fibre);
    path.push_back({fibre, 0, place[fibre]});
  };
  for (ClassId root = 0; root < fibre_count(); ++root) {
    if (place[root] == kNone) enter(root);
    while (!path.empty()) {
      Frame& top = path.back();
      if (top.next_input < inputs(top.fibre).size()) {
        const ClassId source = inputs(top.fibre)[top.next_input++].source;
        if (place[source] == kNone) {
          enter(source);
        } else if (circuit_of_[source] == kNone) {
          top.lowest = std::min(top.lowest, place[source]);
        }
        continue;
      }
      const Frame done = top;
      path.pop_back();
      if (done.lowest < place[done.fibre]) {
        path.back().lowest = std::min(path.back().lowest, done.lowest);
        continue;
      }
      for (; std::ssize(open) > done.lowest; open.pop_back()) {
        circuit_of_[open.back()] = circuit_count();
        circuits_.Append(open.back());
      }
      circuits_.EndRow();
    }
  }
}

std::vector<int32_t> Skeleton::StepsFrom(ClassId from) const {
  std::vector<std::pair<ClassId, ClassId>> arcs;  // source and target
  for (const ClassId target : circuit(circuit_of(from))) {
    for (const Input input : inputs(target)) arcs.emplace_back(input.source, target);
  }
  std::sort(arcs.begin(), arcs.end());
  std::vector<int32_t> steps(fibre_count(), -1);
  steps[from] = 0;
  std::vector<ClassId> queue = {from};
  for (size_t next = 0; next < queue.size(); ++next) {
    const ClassId source = queue[next];
    for (auto arc = std::lower_bound(arcs.begin(), arcs.end(), std::pair(source, 0));
         arc != arcs.end() && arc->first == source; ++arc) {
      if (steps[arc->second] >= 0) continue;
      steps[arc->second] = steps[source] + 1;
      queue.push_back(arc->second);
    }
  }
  return steps;
}

}  // namespace qf
