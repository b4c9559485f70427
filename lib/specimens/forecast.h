#ifndef QF_SPECIMENS_FORECAST_H_
#define QF_SPECIMENS_FORECAST_H_

#include <optional>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "predict/predict.h"
#include "specimens/pool.h"

namespace qf {

// The likeliest errors of all the specimens in one list, by the ids of the pool's graph. Each is
// judged with the others as witnesses. The rates are the means of the specimens' own.
absl::StatusOr<Forecast> PredictEach(const Pool& pool, std::optional<Classes> classes,
                                     const EquivOptions& search, const PredictOptions& options,
                                     const Context& context);

// One specimen's part of that list, with the ids of its own graph.
Forecast ForecastOf(const Forecast& all, const Pool& pool, int32_t specimen);

}  // namespace qf

#endif  // QF_SPECIMENS_FORECAST_H_
