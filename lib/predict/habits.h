#ifndef QF_PREDICT_HABITS_H_
#define QF_PREDICT_HABITS_H_

#include <array>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "base/rows.h"
#include "graph/partition.h"
#include "predict/wiring.h"

namespace qf::predict {

// How a node's count of arcs with one class compares with its classmates' counts.
struct Standing {
  double count = 0;
  double classmates = 0;
  double level = 0;     // classmates with the same count
  double one_more = 0;  // with one more
  double above = 0;     // with any more
  double lack = 0;      // how many more they have in all
  double their_total = 0;
  double their_squares = 0;

  // Counts in (or, for a negative number, out) so many classmates with `theirs` arcs.
  void Include(double number, double theirs);

  // How much likelier one more arc is than none, given that by chance the node would have `chance`.
  // This is Robbins' estimate, shrunk towards a Poisson count as far as the classmates disagree.
  double OddsOfOneMore(double chance) const;
};

// What the classes of one partition usually send to each other, and receive.
class Habits {
 public:
  // The arcs of one label between a node and a class.
  struct Traffic {
    LabelId label;
    ClassId partner;
    int32_t count;
    float strength;

    int64_t key() const { return KeyOf(partner, label); }
  };

  // What one partition says of a site. None is negative, so several can be averaged.
  struct Verdict {
    struct Half {
      float odds = 0;       // of one more arc at this site, by the standing of this end
      float above = 0;      // the share of its classmates that have more arcs with the other class
      float lack = 0;       // how many more, for each classmate and each site that could take one
      float shortfall = 0;  // their mean strength with that class, over its own
      float coverage = 0;   // the share of the other end's classmates that it is joined to
      float classmates = 0;
    };
    std::array<Half, 2> halves;
    float density = 0;   // of the arcs between the two classes, scaled by the ends' degrees
    float mirrored = 0;  // of those that touch neither end
    float strength = 0;  // their mean
  };

  static absl::StatusOr<Habits> Of(const Wiring& wiring, const Partition& partition,
                                   const Context& context);

  int32_t class_count() const { return static_cast<int32_t>(volumes_[kSource].size()); }
  ClassId class_of(NodeId node) const { return classes_[node]; }
  absl::Span<const NodeId> members(ClassId id) const { return members_[id]; }

  // The classes and labels from which the members of a class most often receive.
  absl::Span<const Traffic> usual_inputs(ClassId id) const { return usual_inputs_[id]; }

  // The `odds` of the target's half, for any source in a class.
  double OddsOfInput(const Wiring& wiring, NodeId target, ClassId from, LabelId label) const;

  // How many more arcs the node at `end` would need with the other end's class, to have as many as
  // any classmate.
  int64_t Lacking(const Site& site, End end) const;

  Verdict Judge(const Wiring& wiring, const Probe& probe) const;

 private:
  // The arcs of one label between two classes, seen from one of them.
  struct Block {
    LabelId label;
    ClassId partner;
    int64_t histogram;  // its row in `histograms_`
    float count;
    float strength;

    int64_t key() const { return KeyOf(partner, label); }
  };

  // So many members have this count, which is not 0.
  struct Bar {
    int32_t count;
    int32_t members;
  };

  struct View {
    Standing standing;
    float own_strength = 0;
    float their_strength = 0;
    double partner_volume = 0;
    double vacancies = 0;  // the sites with the other class that have room
    double odds = 0;
  };

  void AddTraffic(const Wiring& wiring, End end, NodeId node, std::vector<Traffic>& scratch);
  void AddBlocks(End end, ClassId id, std::vector<Traffic>& scratch);
  void AddUsualInputs(ClassId id);
  Traffic TrafficOf(End end, NodeId node, ClassId partner, LabelId label) const;
  View ViewFrom(const Wiring& wiring, const Probe& probe, End end) const;

  std::vector<ClassId> classes_;
  Rows<NodeId> members_;
  std::array<std::vector<double>, 2> volumes_;  // the arcs at each class
  std::array<Rows<Traffic>, 2> traffic_;        // by node
  std::array<Rows<Block>, 2> blocks_;           // by class
  Rows<Bar> histograms_;
  int64_t histogram_count_ = 0;
  Rows<Traffic> usual_inputs_;
};

}  // namespace qf::predict

#endif  // QF_PREDICT_HABITS_H_
