// Other encodings as the system reads them: by iconv, or by the code pages of Windows.
#ifndef QF_IO_TEXT_CODE_PAGES_H_
#define QF_IO_TEXT_CODE_PAGES_H_

#include <string>

#include "absl/strings/string_view.h"

namespace qf::io::os {

bool HasEncoding(const std::string& name);

// False if the system lacks the encoding, or the encoding lacks some of the bytes. The text then
// ends within the line of the first such byte.
bool AppendAsUtf8(absl::string_view bytes, const std::string& encoding, std::string& text);

}  // namespace qf::io::os

#endif  // QF_IO_TEXT_CODE_PAGES_H_
