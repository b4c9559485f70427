#ifndef QF_CAPI_CONTENTS_H_
#define QF_CAPI_CONTENTS_H_

#include <string>

#include "qf/qf.h"

// What a handle holds, as a text that is equal for equal handles.
namespace qf::testing {

std::string Contents(const qf_arc_list* arcs);
std::string Contents(const qf_blocks* blocks);
std::string Contents(const qf_distances* distances);
std::string Contents(const qf_frontier* frontier);
std::string Contents(const qf_graph* graph);
std::string Contents(const qf_morphism* morphism);
std::string Contents(const qf_partition* partition);
std::string Contents(const qf_predictions* predictions);
std::string Contents(const qf_repairs* repairs);
std::string Contents(const qf_result* result);
std::string Contents(const qf_significance* significance);
std::string Contents(const qf_specimens* specimens);
std::string Contents(const qf_synchrony* synchrony);
std::string Contents(const qf_texts* texts);

// These cannot be read back.
inline std::string Contents(const qf_activity*) { return ""; }
inline std::string Contents(const qf_cancel*) { return ""; }
inline std::string Contents(const qf_options*) { return ""; }
inline std::string Contents(const qf_read_options*) { return ""; }
inline std::string Contents(const qf_report_options*) { return ""; }

}  // namespace qf::testing

#endif  // QF_CAPI_CONTENTS_H_
