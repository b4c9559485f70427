/* Several graphs of the same named nodes, such as the connectomes of three animals, which share one
 * set of classes. Each has its own overall strength, and may lack nodes.
 *
 * Nodes and labels are matched by name. Classes, known types, coordinates and lists of arcs are
 * those of the pooled graph, and so are the ids that come back, except within a qf_result. */
#ifndef QF_SPECIMENS_H_
#define QF_SPECIMENS_H_

#include "qf/core.h"
#include "qf/predict.h"
#include "qf/read.h"
#include "qf/report.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct qf_specimens qf_specimens;

/* A repair of each specimen. */
typedef struct qf_repairs qf_repairs;

/* An empty set. */
QF_API qf_status qf_specimens_new(qf_specimens** out);

QF_API void qf_specimens_free(qf_specimens* specimens);

/* Adds the graph as it stands, under a new name, in which a byte that is not UTF-8 becomes U+FFFD.
 * The graph must have an arc, and be directed if the others are. The first call that needs them
 * pooled takes O(k m) for k specimens of m bundles in all; it fails if one shares no node with the
 * others, or if two give a node different labels. */
QF_API qf_status qf_specimens_add(qf_specimens* specimens, const qf_graph* graph, const char* name);

/* The names, in the order in which they were added. That order numbers the specimens from 0. */
QF_API qf_status qf_specimens_names(const qf_specimens* specimens, qf_texts** out);

/* How much heavier each specimen's arcs are than the others', among the nodes that they share. The
 * geometric mean is 1. `count` is the number of specimens. */
QF_API qf_status qf_specimens_strengths(const qf_specimens* specimens, double* out_strengths,
                                        int64_t count);

/* Their average, as a weighted graph with every node in name order. An arc weighs the mean of its
 * weight over the specimen's strength, in the specimens that have both its ends. The graph's
 * notices name the nodes that only one specimen has. */
QF_API qf_status qf_specimens_pooled(const qf_specimens* specimens, const qf_options* options,
                                     qf_graph** out);

/* For each bundle of the pooled graph, how many specimens have it, and how many have both its ends.
 * `count` is that graph's bundle count. */
QF_API qf_status qf_specimens_sightings(const qf_specimens* specimens, int32_t* out_present,
                                        int32_t* out_possible, int64_t count);

/* The same as a TSV or CSV table (see write.h), with each arc's weight in each specimen. */
QF_API qf_status qf_specimens_write(const qf_specimens* specimens, const char* path,
                                    qf_format format, const qf_options* options);
QF_API qf_status qf_specimens_render(const qf_specimens* specimens, qf_format format,
                                     qf_texts** out);

/* As qf_build_equiv, from all the specimens together. */
QF_API qf_status qf_specimens_build_equiv(const qf_specimens* specimens, const qf_options* options,
                                          qf_partition** out);

/* As qf_predict for each specimen, with the others' arcs as evidence, in one list. Its table ends
 * with the column specimen, and its rates are the means of the specimens' own. */
QF_API qf_status qf_specimens_predict(const qf_specimens* specimens, const qf_partition* classes,
                                      const qf_options* options, qf_predictions** out);

/* The number of each prediction's specimen, which is 0 for those of qf_predict. `count` is the
 * number of predictions. */
QF_API qf_status qf_predictions_specimens(const qf_predictions* predictions, int32_t* out_specimens,
                                          int64_t count);

/* As qf_repair for each specimen, with one set of classes. Null `classes` means "find them first".
 * The other specimens' arcs help to choose among repairs that are equally cheap. */
QF_API qf_status qf_specimens_repair(const qf_specimens* specimens, const qf_partition* classes,
                                     const qf_options* options, qf_repairs** out);

QF_API void qf_repairs_free(qf_repairs* repairs);

/* The classes that they share. */
QF_API qf_status qf_repairs_classes(const qf_repairs* repairs, qf_partition** out);

/* One specimen's repair, with the ids of its own graph. Its classes are numbered afresh; if the
 * shared ones have no names, each is named by its shared number. */
QF_API qf_status qf_repairs_result(const qf_repairs* repairs, int32_t specimen, qf_result** out);

/* Writes classes.tsv, arcs.tsv, summary.json and report.html to the folder at `path`, and saves
 * each result as qf_result_save does, in the folders specimen-1, specimen-2 and so on within it.
 * The files of each folder appear together, and the outer summary.json comes last of all.
 * Predictions to show are those of qf_specimens_predict. A test of significance is refused. */
QF_API qf_status qf_repairs_save(const qf_repairs* repairs, const char* path,
                                 const qf_report_options* report_options,
                                 const qf_options* options);

/* One of the outer documents in memory, as qf_result_report gives them. */
QF_API qf_status qf_repairs_report(const qf_repairs* repairs, qf_report_form form,
                                   const qf_report_options* report_options,
                                   const qf_options* options, qf_texts** out);

#ifdef __cplusplus
}
#endif

#endif /* QF_SPECIMENS_H_ */
