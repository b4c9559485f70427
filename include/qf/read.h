/* Reading graphs, partitions and arc lists, from a path or from memory.
 *
 * The format, encoding, separator and header are detected from the content, zipped or not. Where a
 * file is ambiguous the call fails with QF_BAD_INPUT and names the option that settles it. Null
 * `read_options` are the defaults. For bytes in memory, `name` is what messages call them, and may
 * be null. A graph that was read has its nodes in name order. */
#ifndef QF_READ_H_
#define QF_READ_H_

#include "qf/core.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef int32_t qf_format;
enum {
  QF_FORMAT_AUTO = 0,      /* by the content when reading, by the extension when writing */
  QF_FORMAT_EDGE_LIST = 1, /* read only: a table with a row for each arc */
  QF_FORMAT_MATRIX = 2,    /* read only: a table whose rows are sources and columns targets */
  QF_FORMAT_GRAPHML = 3,
  QF_FORMAT_GML = 4,           /* read only */
  QF_FORMAT_PAJEK = 5,         /* read only */
  QF_FORMAT_SIF = 6,           /* read only */
  QF_FORMAT_MATRIX_MARKET = 7, /* read only */
  QF_FORMAT_TSV = 8,           /* a table with tabs between its cells */
  QF_FORMAT_CSV = 9,           /* a table with commas between its cells */
  QF_FORMAT_DOT = 10,          /* write only */
  QF_FORMAT_JSON = 11, /* node-link, Cytoscape.js, CX2 or records; written as Cytoscape.js */
  QF_FORMAT_GEXF = 12, /* read only */
  QF_FORMAT_XGMML = 13 /* read only */
};

/* Whether a table's first row names its columns. */
typedef int32_t qf_header;
enum { QF_HEADER_AUTO = 0, QF_HEADER_YES = 1, QF_HEADER_NO = 2 };

/* Reading options at their defaults. Each setter matches the flag of the same name. A column is a
 * header name in any letter case, or a position from 1; a matrix's entries are the column "value".
 * Null text restores a default. */
QF_API qf_status qf_read_options_new(qf_read_options** out);
QF_API void qf_read_options_free(qf_read_options* read_options);

QF_API qf_status qf_read_options_set_format(qf_read_options* read_options, qf_format format);
QF_API qf_status qf_read_options_set_header(qf_read_options* read_options, qf_header header);

/* One character, or "tab" or "space". */
QF_API qf_status qf_read_options_set_separator(qf_read_options* read_options,
                                               const char* separator);

/* The encoding of text that does not mark its own, such as "windows-1252". */
QF_API qf_status qf_read_options_set_encoding(qf_read_options* read_options, const char* encoding);

/* A workbook's sheet, by name or by position from 1; or a file in a zip archive. */
QF_API qf_status qf_read_options_set_sheet(qf_read_options* read_options, const char* sheet);

/* The columns of an arc's ends. The source of a matrix is "rows" or "columns". In a partition or a
 * table of nodes, source is the column of names and target that of classes or labels. */
QF_API qf_status qf_read_options_set_source(qf_read_options* read_options, const char* column);
QF_API qf_status qf_read_options_set_target(qf_read_options* read_options, const char* column);

/* The column of arc labels. */
QF_API qf_status qf_read_options_set_label(qf_read_options* read_options, const char* column);

/* The column of multiplicities. Without it each row is one arc, whatever its weight. */
QF_API qf_status qf_read_options_set_count(qf_read_options* read_options, const char* column);

/* The column of weights: finite numbers, of which 0 is no arc. Repeated rows of one sign add up.
 * A weighted graph that qf wrote needs no such option. */
QF_API qf_status qf_read_options_set_weight(qf_read_options* read_options, const char* column);

/* Drops the bundles whose multiplicity or size of weight, once repeated rows are added up, is below
 * this. */
QF_API qf_status qf_read_options_set_min_count(qf_read_options* read_options, int64_t min_count);

/* The column of costs, in an arc list. */
QF_API qf_status qf_read_options_set_cost(qf_read_options* read_options, const char* column);

/* Keeps only the rows whose `column` holds one of the `values`. Conditions add up. */
QF_API qf_status qf_read_options_add_where(qf_read_options* read_options, const char* column,
                                           const char* const* values, int64_t count);

/* The path of a table that gives nodes their labels. */
QF_API qf_status qf_read_options_set_node_labels(qf_read_options* read_options, const char* path);

/* The column of that table which holds the labels. */
QF_API qf_status qf_read_options_set_node_labels_column(qf_read_options* read_options,
                                                        const char* column);

/* Switches, on where `enabled` is not 0: read each row as an edge; swap sources and targets; keep
 * one arc of each bundle; drop loops; join names that differ only in letter case. */
QF_API qf_status qf_read_options_set_undirected(qf_read_options* read_options, int32_t enabled);
QF_API qf_status qf_read_options_set_reverse(qf_read_options* read_options, int32_t enabled);
QF_API qf_status qf_read_options_set_simple(qf_read_options* read_options, int32_t enabled);
QF_API qf_status qf_read_options_set_no_loops(qf_read_options* read_options, int32_t enabled);
QF_API qf_status qf_read_options_set_fold_case(qf_read_options* read_options, int32_t enabled);

/* On where `enabled` is not 0: a partition is meant to name only some nodes, as a table of known
 * types does. Those that it omits get no notice, and a value such as NA counts as a blank. */
QF_API qf_status qf_read_options_set_partial(qf_read_options* read_options, int32_t enabled);

/* Gives reads the threads, memory limit, progress callback and cancel handle that `options` has
 * now. Null restores the defaults. A read that is given options of its own uses those instead. */
QF_API qf_status qf_read_options_set_execution(qf_read_options* read_options,
                                               const qf_options* options);

QF_API qf_status qf_graph_read(const char* path, const qf_read_options* read_options,
                               const qf_options* options, qf_graph** out);
QF_API qf_status qf_graph_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                     const qf_read_options* read_options, const qf_options* options,
                                     qf_graph** out);

/* What the reader decided (format, encoding, separator, columns and so on), each as "key: value".
 * Empty for a graph built from arrays. */
QF_API qf_status qf_graph_read_decisions(const qf_graph* graph, qf_texts** out);

/* Reads a table of nodes and classes. With a null `graph` the partition has the file's own nodes,
 * which suits qf_compare. Otherwise it fits `graph`: a node that the file omits is a class of its
 * own and an unknown name is passed over, each with a notice. */
QF_API qf_status qf_partition_read(const char* path, const qf_graph* graph,
                                   const qf_read_options* read_options, qf_partition** out);
QF_API qf_status qf_partition_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                         const qf_graph* graph, const qf_read_options* read_options,
                                         qf_partition** out);

/* Reads arcs between the nodes of `graph`, from any file that holds a graph. To price a graph's own
 * arcs, read its file again with the same options and a cost column. */
QF_API qf_status qf_arc_list_read(const char* path, const qf_graph* graph,
                                  const qf_read_options* read_options, qf_arc_list** out);
QF_API qf_status qf_arc_list_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                        const qf_graph* graph, const qf_read_options* read_options,
                                        qf_arc_list** out);

/* Reads a table of nodes with x and y columns, for drawing. A node that the file omits gets NaN.
 * `count` is the node count. */
QF_API qf_status qf_coordinates_read(const char* path, const qf_graph* graph,
                                     const qf_read_options* read_options, double* out_xs,
                                     double* out_ys, int64_t count);

#ifdef __cplusplus
}
#endif

#endif /* QF_READ_H_ */
