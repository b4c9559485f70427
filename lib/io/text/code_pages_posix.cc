#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

#include "absl/strings/match.h"
#include "io/text/code_pages.h"

namespace qf::io::os {
namespace {

class Converter {
 public:
  explicit Converter(const std::string& encoding)
      : handle_(iconv_open("UTF-8", encoding.c_str())) {}
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() {
    if (is_open()) iconv_close(handle_);
  }

  bool is_open() const { return reinterpret_cast<intptr_t>(handle_) != -1; }

  bool Append(absl::string_view bytes, std::string& text) {
    char* in = const_cast<char*>(bytes.data());  // iconv only reads it
    size_t in_left = bytes.size();
    std::array<char, 1 << 14> buffer;
    for (bool flushed = false; !flushed;) {
      char* out = buffer.data();
      size_t out_left = buffer.size();
      flushed = in_left == 0;
      const size_t done = iconv(handle_, flushed ? nullptr : &in, &in_left, &out, &out_left);
      const bool failed = done == static_cast<size_t>(-1) && errno != E2BIG;
      text.append(buffer.data(), out);
      if (failed) return false;
    }
    return true;
  }

 private:
  iconv_t handle_;
};

}  // namespace

bool HasEncoding(const std::string& name) {
  // After a slash iconv takes instructions, such as to drop what it cannot read.
  return !name.empty() && !absl::StrContains(name, '/') && Converter(name).is_open();
}

bool AppendAsUtf8(absl::string_view bytes, const std::string& encoding, std::string& text) {
  Converter converter(encoding);
  return converter.is_open() && converter.Append(bytes, text);
}

}  // namespace qf::io::os
