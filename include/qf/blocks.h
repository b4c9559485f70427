/* Building blocks: each fibre of two nodes or more with its regulators, named after the loops that
 * feed it (Morone, Leifer and Makse, 2020). */
#ifndef QF_BLOCKS_H_
#define QF_BLOCKS_H_

#include "qf/core.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct qf_blocks qf_blocks;

/* A block is Fibonacci if that fits, else composite if that does, and else one of the others. */
typedef int32_t qf_block_kind;
enum {
  QF_BLOCK_STAR = 0,         /* no loop */
  QF_BLOCK_CHAIN = 1,        /* each member has one input from the fibre, and no other */
  QF_BLOCK_FEED_FORWARD = 2, /* one input from the fibre, and some from regulators */
  QF_BLOCK_FIBONACCI = 3,    /* the fibre feeds back on a regulator */
  QF_BLOCK_TWO_LOOPS = 4,    /* two inputs or more from the fibre; published as "n=2" */
  QF_BLOCK_COMPOSITE = 5     /* two of the regulators share a fibre */
};

/* The published name of each kind, by value. */
QF_API qf_status qf_block_kind_names(qf_texts** out);

/* The blocks of the exact fibres. Honours separate_sources. Takes near-linear time. */
QF_API qf_status qf_find_blocks(const qf_graph* graph, const qf_options* options, qf_blocks** out);

/* The blocks of a repaired graph, with what had broken them in the original. */
QF_API qf_status qf_result_blocks(const qf_result* result, const qf_options* options,
                                  qf_blocks** out);

QF_API void qf_blocks_free(qf_blocks* blocks);

QF_API qf_status qf_blocks_count(const qf_blocks* blocks, int32_t* out);

/* The blocks, by fibre. `count` is the block count.
 *
 * A branching ratio, the papers' n, is the spectral radius of the part of the base that the fibre
 * both reaches and is reached from. It counts arcs, whatever their labels and weights; where
 * members get the same weight by unequally many arcs, the fewest. A regulator is a node outside the
 * fibre with an arc into it, and the papers' l is their number. */
QF_API qf_status qf_blocks_table(const qf_blocks* blocks, int32_t* out_fibres, int32_t* out_kinds,
                                 double* out_branching_ratios, int32_t* out_sizes,
                                 int32_t* out_regulator_counts, int64_t count);

/* The ids of one block's members, or of its regulators, in name order. `count` is their number. */
QF_API qf_status qf_blocks_members(const qf_blocks* blocks, int32_t block, int32_t* out_members,
                                   int64_t count);
QF_API qf_status qf_blocks_regulators(const qf_blocks* blocks, int32_t block, int32_t* out_nodes,
                                      int64_t count);

/* For each block, what a member receives, such as "itself (repression), crp (activation)". */
QF_API qf_status qf_blocks_inputs(const qf_blocks* blocks, qf_texts** out);

/* One block as a graph, with the same names and new ids: every arc among its members, its
 * regulators, a shortest path to each regulator that it feeds back on, and the regulators of the
 * fibres that it is composed of. Takes O(n + m log m) at worst. */
QF_API qf_status qf_blocks_subgraph(const qf_blocks* blocks, int32_t block, qf_graph** out);

/* How each block of a repair fared in the original graph. `count` is the block count.
 *
 * A block was broken if its inputs there split it into more than one piece. Its edits are those of
 * the arcs into it. Its cause is itself if it has any, else the nearest block upstream that has and
 * whose breaking spread to it, and -1 if it was not broken. */
QF_API qf_status qf_blocks_breaks(const qf_blocks* blocks, int32_t* out_pieces, int32_t* out_causes,
                                  int64_t* out_edit_counts, int64_t count);

/* One block's edits, as indices into qf_result_edits. `count` is their number. */
QF_API qf_status qf_blocks_edits(const qf_blocks* blocks, int32_t block, int64_t* out_edits,
                                 int64_t count);

QF_API qf_status qf_blocks_notices(const qf_blocks* blocks, qf_texts** out);

/* For each kind: its count among the exact fibres, its mean count in `samples` random graphs (1 to
 * 1,000,000) with the same degrees in each label, a z-score, and the empirical p-value of so many
 * or more. `count` is the number of kinds. Honours separate_sources and seed. */
QF_API qf_status qf_block_enrichment(const qf_graph* graph, int32_t samples,
                                     const qf_options* options, int32_t* out_counts,
                                     double* out_means, double* out_zs, double* out_ps,
                                     int64_t count);

#ifdef __cplusplus
}
#endif

#endif /* QF_BLOCKS_H_ */
