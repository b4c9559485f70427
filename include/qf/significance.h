/* Whether a graph has more symmetry than chance, or than mere communities, would give it. */
#ifndef QF_SIGNIFICANCE_H_
#define QF_SIGNIFICANCE_H_

#include "qf/core.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct qf_significance qf_significance;

/* The most random graphs or groups that any test draws. */
enum { QF_MAX_SAMPLES = 1000000 };

/* At the level p <= 0.05. */
typedef int32_t qf_verdict;
enum {
  QF_VERDICT_CHANCE = 0,  /* graphs of the same degrees have classes as good */
  QF_VERDICT_GROUPS = 1,  /* the classes are real, but classmates' inputs are not alike */
  QF_VERDICT_SYMMETRY = 2 /* both tests were passed */
};

enum {
  /* The nats that the classes save over a class for each node, against graphs of the same degrees.
   * High is significant. */
  QF_FIGURE_GAIN = 0,
  /* The edits that balance the classes, against those that as many classes need in the same graphs.
   * Low is significant, but the verdict does not rest on it. */
  QF_FIGURE_EDITS = 1,
  /* How much classmates' inputs differ, where arcs placed at random give 1, against graphs with the
   * same arcs between the classes. Its z-score and p-value ask whether it is below four fifths of
   * theirs. It is NaN unless the gain is significant. */
  QF_FIGURE_SCATTER = 2,
  QF_FIGURE_COUNT = 3
};

/* Searches `graph` for classes, and likewise `samples` random graphs (1 to 1,000,000) for each
 * figure. The least p-value is 1 / (samples + 1). The search is a brief one under the edits
 * model, without known types; it honours the other options of qf_build_equiv. */
QF_API qf_status qf_test_significance(const qf_graph* graph, int32_t samples,
                                      const qf_options* options, qf_significance** out);

QF_API void qf_significance_free(qf_significance* significance);

/* A qf_verdict. */
QF_API qf_status qf_significance_verdict(const qf_significance* significance, int32_t* out);

/* The z-score and the empirical p-value of the weaker test. A high z speaks for symmetry. */
QF_API qf_status qf_significance_z(const qf_significance* significance, double* out);
QF_API qf_status qf_significance_p(const qf_significance* significance, double* out);

/* Each figure beside its mean and standard deviation in the random graphs. A z-score is positive
 * where the figure is above that mean. `count` is QF_FIGURE_COUNT. */
QF_API qf_status qf_significance_figures(const qf_significance* significance, double* out_observed,
                                         double* out_means, double* out_deviations, double* out_zs,
                                         double* out_ps, int64_t count);

/* The classes that were tested. */
QF_API qf_status qf_significance_classes(const qf_significance* significance, qf_partition** out);

QF_API qf_status qf_significance_notices(const qf_significance* significance, qf_texts** out);

#ifdef __cplusplus
}
#endif

#endif /* QF_SIGNIFICANCE_H_ */
