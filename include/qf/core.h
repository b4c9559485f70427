/* Statuses, the handle types, and lists of text. */
#ifndef QF_CORE_H_
#define QF_CORE_H_

#include <stdint.h>

#if defined(__GNUC__) && !defined(SWIG)
#define QF_API __attribute__((visibility("default")))
#else
#define QF_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum qf_status {
  QF_OK = 0,
  QF_INVALID_ARGUMENT = 1, /* a null, a bad value, or handles that do not belong together */
  QF_OUT_OF_RANGE = 2,     /* an id or index that does not exist */
  QF_BAD_INPUT = 3,        /* a file that is malformed or ambiguous */
  QF_IO_ERROR = 4,         /* a file that cannot be opened, read or written */
  QF_INFEASIBLE = 5,       /* no answer satisfies the constraints */
  QF_LIMIT_EXCEEDED = 6,   /* the work is past a stated limit */
  QF_OUT_OF_RESOURCES = 7, /* the system refused memory or a thread */
  QF_CANCELLED = 8,
  QF_INTERNAL = 9 /* a fault of the library */
} qf_status;

typedef struct qf_arc_list qf_arc_list;
typedef struct qf_cancel qf_cancel;
typedef struct qf_distances qf_distances;
typedef struct qf_frontier qf_frontier;
typedef struct qf_graph qf_graph;
typedef struct qf_morphism qf_morphism;
typedef struct qf_options qf_options;
typedef struct qf_partition qf_partition;
typedef struct qf_read_options qf_read_options;
typedef struct qf_result qf_result;
typedef struct qf_texts qf_texts;

/* The library's version, as "major.minor.patch". */
QF_API const char* qf_version(void);

/* The message of this thread's latest failure. Never null; it lasts until the next failure. */
QF_API const char* qf_last_error(void);

/* Messages, notices and reports name each option as C callers set it. A binding can have them use
 * the names of its own users instead: --min-count, ReadOptions.Builder.minCount,
 * ReadOptions.MinCount or min_count=. This holds for every later call on any thread, so it is for
 * whoever loads the library to say, once. */
typedef int32_t qf_caller;
enum {
  QF_CALLER_C = 0,
  QF_CALLER_COMMAND = 1,
  QF_CALLER_JAVA = 2,
  QF_CALLER_DOTNET = 3,
  QF_CALLER_PYTHON = 4
};
QF_API qf_status qf_set_caller(qf_caller caller);

/* A list of texts: names, notices, or the pieces of a document. */
QF_API qf_status qf_texts_count(const qf_texts* texts, int64_t* out);
QF_API qf_status qf_texts_get(const qf_texts* texts, int64_t index, const char** out);
QF_API void qf_texts_free(qf_texts* texts);

#ifdef __cplusplus
}
#endif

#endif /* QF_CORE_H_ */
