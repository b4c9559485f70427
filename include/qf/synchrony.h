/* Whether classmates act in step: in measured activity, or in a simulation. */
#ifndef QF_SYNCHRONY_H_
#define QF_SYNCHRONY_H_

#include "qf/core.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What a graph's nodes did under three or more conditions, or at as many times. */
typedef struct qf_activity qf_activity;
typedef struct qf_synchrony qf_synchrony;

/* `values` has all the conditions of node 0, then all those of node 1, and so on, so `count` is a
 * multiple of the node count. NaN is a missing value. */
QF_API qf_status qf_activity_new(const qf_graph* graph, const double* values, int64_t count,
                                 qf_activity** out);

/* Reads a table with a row for each node and a column for each condition, or the other way round.
 * An unknown name is passed over, with a notice. The source option names the column of nodes. */
QF_API qf_status qf_activity_read(const char* path, const qf_graph* graph,
                                  const qf_read_options* read_options, qf_activity** out);
QF_API qf_status qf_activity_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                        const qf_graph* graph, const qf_read_options* read_options,
                                        qf_activity** out);

QF_API void qf_activity_free(qf_activity* activity);

QF_API qf_status qf_activity_notices(const qf_activity* activity, qf_texts** out);

/* Sets each class against `samples` groups (1 to 1,000,000) of as many measured nodes, drawn at
 * random but not all from one class. A missing value stands for its node's mean. Honours seed. */
QF_API qf_status qf_test_synchrony(const qf_activity* activity, const qf_partition* classes,
                                   int32_t samples, const qf_options* options, qf_synchrony** out);

QF_API void qf_synchrony_free(qf_synchrony* synchrony);

/* For each class: its members whose activity varies, the mean of Pearson's r over their pairs, that
 * of the random groups, a z-score, an empirical p-value, and that p-value adjusted for the number
 * of classes (the q of Benjamini and Hochberg). With fewer than two such members the figures are
 * NaN. `count` is the class count. */
QF_API qf_status qf_synchrony_table(const qf_synchrony* synchrony, int32_t* out_measured,
                                    double* out_correlations, double* out_means, double* out_zs,
                                    double* out_ps, double* out_qs, int64_t count);

QF_API qf_status qf_synchrony_notices(const qf_synchrony* synchrony, qf_texts** out);

/* Runs the model of docs/analyses.md from a random start. Gives for each class of `result` the
 * standard deviation of its members' states, which lie between -1 and 1: in the original graph, in
 * the repaired one, and there for as many nodes chosen at random. `count` is the class count.
 * Honours separate_sources and seed. Takes O(n + m log m). */
QF_API qf_status qf_simulate_synchrony(const qf_result* result, const qf_options* options,
                                       double* out_measured, double* out_repaired,
                                       double* out_shuffled, int64_t count);

#ifdef __cplusplus
}
#endif

#endif /* QF_SYNCHRONY_H_ */
