#ifndef QF_IO_LISTING_LOOK_ALIKES_H_
#define QF_IO_LISTING_LOOK_ALIKES_H_

#include "absl/strings/string_view.h"
#include "graph/name_table.h"
#include "io/reading.h"

namespace qf::io {

// Each gives a notice if two texts are different, but were probably meant to be the same.

// They differ only in spacing, accents, the width of letters or a last full stop, or as 1 and 1.0.
// Letter case has a notice of its own.
void NoticeLookAlikeNodes(const NameTable& names, Reading& reading);

// The same, or in letter case. `kind` is "labels" or the like.
void NoticeLookAlikeValues(const NameTable& values, absl::string_view kind, Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_NETWORK_LOOK_ALIKES_H_
