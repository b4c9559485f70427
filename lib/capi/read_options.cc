#include <string>
#include <utility>

#include "absl/strings/ascii.h"
#include "base/option_names.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/read_options_handle.h"
#include "io/text/encoding.h"

using namespace qf;
using namespace qf::capi;
using io::ReadOptions;

absl::StatusOr<io::Format> qf::capi::FormatOf(qf_format format) {
  static_assert(static_cast<int>(io::Format::kXgmml) == QF_FORMAT_XGMML);
  if (format >= QF_FORMAT_AUTO && format <= QF_FORMAT_XGMML) return static_cast<io::Format>(format);
  return InvalidArgument("format is ", format, ", which is no QF_FORMAT constant");
}

namespace {

// Sets `field` to the value of `make()`, which gives a StatusOr.
template <typename Value, typename Make>
qf_status Set(qf_read_options* read_options, Value ReadOptions::*field, const Make& make) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(read_options);
    QF_ASSIGN_OR_RETURN(read_options->options.*field, make());
    return absl::OkStatus();
  });
}

absl::StatusOr<std::string> TextOrDefault(const char* text, absl::string_view name) {
  if (text == nullptr) return std::string();
  QF_RETURN_IF_ERROR(CheckText(text, name));
  if (*text == '\0') return InvalidArgument(name, " is empty");
  return std::string(text);
}

qf_status SetText(qf_read_options* read_options, std::string ReadOptions::*field, const char* text,
                  absl::string_view name) {
  return Set(read_options, field, [&] { return TextOrDefault(text, name); });
}

qf_status Switch(qf_read_options* read_options, bool ReadOptions::*field, int32_t enabled) {
  return Set(read_options, field, [&] { return absl::StatusOr<bool>(enabled != 0); });
}

}  // namespace

qf_status qf_read_options_new(qf_read_options** out) {
  return NewHandle(out, [] { return absl::StatusOr<qf_read_options>(qf_read_options{}); });
}

void qf_read_options_free(qf_read_options* read_options) { delete read_options; }

qf_status qf_read_options_set_format(qf_read_options* read_options, qf_format format) {
  return Set(read_options, &ReadOptions::format, [&]() -> absl::StatusOr<io::Format> {
    if (format == QF_FORMAT_DOT) return InvalidArgument("DOT can be written, but not read");
    return FormatOf(format);
  });
}

qf_status qf_read_options_set_header(qf_read_options* read_options, qf_header header) {
  return Set(read_options, &ReadOptions::header, [&]() -> absl::StatusOr<io::Header> {
    switch (header) {
      case QF_HEADER_AUTO: return io::Header::kAuto;
      case QF_HEADER_YES: return io::Header::kYes;
      case QF_HEADER_NO: return io::Header::kNo;
      default: return InvalidArgument("header is ", header, ", which is no QF_HEADER constant");
    }
  });
}

qf_status qf_read_options_set_separator(qf_read_options* read_options, const char* separator) {
  return Set(read_options, &ReadOptions::separator, [&]() -> absl::StatusOr<char> {
    if (separator == nullptr) return '\0';
    const absl::string_view text = separator;
    if (text == "tab" || text == "\t" || text == "\\t") return '\t';
    if (text == "space") return ' ';
    if (text.size() == 1 && absl::ascii_isprint(text[0]) && text != "\"") return text[0];
    return InvalidArgument("the separator must be tab, space, or one ASCII character other than a ",
                           "quote, not '", text, "'");
  });
}

qf_status qf_read_options_set_encoding(qf_read_options* read_options, const char* encoding) {
  return Set(read_options, &ReadOptions::encoding, [&]() -> absl::StatusOr<std::string> {
    QF_ASSIGN_OR_RETURN(std::string name, TextOrDefault(encoding, "encoding"));
    if (name.empty() || io::IsKnownEncoding(name)) return name;
    return InvalidArgument("the encoding '", name, "' is unknown; `iconv -l` lists the known ones");
  });
}

qf_status qf_read_options_set_sheet(qf_read_options* read_options, const char* sheet) {
  return SetText(read_options, &ReadOptions::sheet, sheet, "sheet");
}

qf_status qf_read_options_set_source(qf_read_options* read_options, const char* column) {
  return SetText(read_options, &ReadOptions::source, column, "the source column");
}

qf_status qf_read_options_set_target(qf_read_options* read_options, const char* column) {
  return SetText(read_options, &ReadOptions::target, column, "the target column");
}

qf_status qf_read_options_set_label(qf_read_options* read_options, const char* column) {
  return SetText(read_options, &ReadOptions::label, column, "the label column");
}

qf_status qf_read_options_set_count(qf_read_options* read_options, const char* column) {
  return SetText(read_options, &ReadOptions::count, column, "the count column");
}

qf_status qf_read_options_set_weight(qf_read_options* read_options, const char* column) {
  return SetText(read_options, &ReadOptions::weight, column, "the weight column");
}

qf_status qf_read_options_set_cost(qf_read_options* read_options, const char* column) {
  return SetText(read_options, &ReadOptions::cost, column, "the cost column");
}

qf_status qf_read_options_set_min_count(qf_read_options* read_options, int64_t min_count) {
  return Set(read_options, &ReadOptions::min_count, [&]() -> absl::StatusOr<int64_t> {
    if (min_count >= 0) return min_count;
    return InvalidArgument(Mention(Option::kMinCount), " must be at least 0, not ", min_count);
  });
}

qf_status qf_read_options_add_where(qf_read_options* read_options, const char* column,
                                    const char* const* values, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(read_options);
    QF_RETURN_IF_ERROR(CheckText(column, "column"));
    QF_RETURN_IF_ERROR(CheckCount(count));
    if (*column == '\0' || count == 0)
      return InvalidArgument(Mention(Option::kWhere), " needs a column and a value");
    QF_REQUIRE(values);
    io::Condition condition{column, {}};
    for (int64_t i = 0; i < count; ++i) {
      QF_RETURN_IF_ERROR(CheckText(values[i], absl::StrCat("values[", i, "]")));
      condition.values.emplace_back(values[i]);
    }
    read_options->options.where.push_back(std::move(condition));
    return absl::OkStatus();
  });
}

qf_status qf_read_options_set_node_labels(qf_read_options* read_options, const char* path) {
  return Set(read_options, &ReadOptions::node_labels,
             [&] { return absl::StatusOr<std::string>(path ? path : ""); });
}

qf_status qf_read_options_set_node_labels_column(qf_read_options* read_options,
                                                 const char* column) {
  return SetText(read_options, &ReadOptions::node_labels_column, column,
                 "the column of node labels");
}

qf_status qf_read_options_set_undirected(qf_read_options* read_options, int32_t enabled) {
  return Switch(read_options, &ReadOptions::undirected, enabled);
}

qf_status qf_read_options_set_reverse(qf_read_options* read_options, int32_t enabled) {
  return Switch(read_options, &ReadOptions::reverse, enabled);
}

qf_status qf_read_options_set_simple(qf_read_options* read_options, int32_t enabled) {
  return Switch(read_options, &ReadOptions::simple, enabled);
}

qf_status qf_read_options_set_no_loops(qf_read_options* read_options, int32_t enabled) {
  return Switch(read_options, &ReadOptions::no_loops, enabled);
}

qf_status qf_read_options_set_fold_case(qf_read_options* read_options, int32_t enabled) {
  return Switch(read_options, &ReadOptions::fold_case, enabled);
}

qf_status qf_read_options_set_partial(qf_read_options* read_options, int32_t enabled) {
  return Switch(read_options, &ReadOptions::partial, enabled);
}

qf_status qf_read_options_set_execution(qf_read_options* read_options, const qf_options* options) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(read_options);
    read_options->execution = OptionsOf(options).execution;
    return absl::OkStatus();
  });
}
