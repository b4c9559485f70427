#ifndef QF_PREDICT_CLUES_H_
#define QF_PREDICT_CLUES_H_

#include <vector>

#include "base/math.h"

namespace qf::predict {

// The evidence on one site, as numbers. Every site of a graph has the same ones in the same order,
// and what each is worth is learnt.
class Clues {
 public:
  void Clear() { values_.clear(); }
  void Add(double value) { values_.push_back(static_cast<float>(value)); }

  // For what acts by its ratios. Values far below `floor` count as alike.
  void AddLog(double value, double floor) { Add(math::Log(static_cast<float>(value + floor))); }

  const std::vector<float>& values() const { return values_; }

 private:
  std::vector<float> values_;
};

}  // namespace qf::predict

#endif  // QF_PREDICT_CLUES_H_
