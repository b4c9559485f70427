package qf;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Immutable options for reading a file. Each matches the flag of the same name in the qf command.
 * A column is a header name in any letter case, or a position from 1; the entries of a matrix are
 * the column "value".
 */
public final class ReadOptions {
  /** Every option at its default. */
  public static final ReadOptions DEFAULTS = new ReadOptions(Settings.NONE);

  private final Settings settings;

  private ReadOptions(Settings settings) {
    this.settings = settings;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return DEFAULTS.toBuilder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    return new Builder(settings);
  }

  Handle open() {
    return settings.open(Native::qf_read_options_new);
  }

  /** Runs a C function that takes these options, as a long call under {@code options}. */
  void run(Options options, Consumer<Handle> function) {
    try (Handle reading = open()) {
      Call.run(options, with -> {
        Native.qf_read_options_set_execution(reading, with);
        function.accept(reading);
      });
    }
  }

  /** The same, for a function whose output is a handle. */
  Handle make(Options options, BiConsumer<Handle, Handle> function) {
    return Handle.of(out -> run(options, reading -> function.accept(reading, out)));
  }

  /** Builds {@link ReadOptions}. */
  public static final class Builder {
    private Settings settings;

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /** The format. By default it is detected. */
    public Builder format(Format format) {
      return set(Native::qf_read_options_set_format, format.value);
    }

    /** Whether a table's first row names its columns. By default it is detected. */
    public Builder header(Header header) {
      return set(Native::qf_read_options_set_header, header.value);
    }

    /** One character, or "tab" or "space". By default it is detected. */
    public Builder separator(String separator) {
      return set(Native::qf_read_options_set_separator, requireNonNull(separator));
    }

    /** The encoding of text that does not mark its own, such as "windows-1252". */
    public Builder encoding(String encoding) {
      return set(Native::qf_read_options_set_encoding, requireNonNull(encoding));
    }

    /** A workbook's sheet, by name or by position from 1. */
    public Builder sheet(String sheet) {
      return set(Native::qf_read_options_set_sheet, requireNonNull(sheet));
    }

    /** The column of sources; in a table of nodes, that of their names. */
    public Builder source(String column) {
      return set(Native::qf_read_options_set_source, requireNonNull(column));
    }

    /** The column of targets; in a table of nodes, that of their classes or labels. */
    public Builder target(String column) {
      return set(Native::qf_read_options_set_target, requireNonNull(column));
    }

    /** The column of arc labels. */
    public Builder label(String column) {
      return set(Native::qf_read_options_set_label, requireNonNull(column));
    }

    /** The column of multiplicities. Without it each row is one arc, whatever its weight. */
    public Builder count(String column) {
      return set(Native::qf_read_options_set_count, requireNonNull(column));
    }

    /** The column of weights: finite numbers, of which 0 is no arc. Repeated rows add up. */
    public Builder weight(String column) {
      return set(Native::qf_read_options_set_weight, requireNonNull(column));
    }

    /** Drops the bundles whose multiplicity or size of weight, in all, is below this. */
    public Builder minCount(long minCount) {
      return set(Native::qf_read_options_set_min_count, minCount);
    }

    /** The column of costs, in an arc list. */
    public Builder cost(String column) {
      return set(Native::qf_read_options_set_cost, requireNonNull(column));
    }

    /** A table that gives nodes their labels. */
    public Builder nodeLabels(Path path) {
      return set(Native::qf_read_options_set_node_labels, Text.of(path));
    }

    /** The column of that table which holds the labels. */
    public Builder nodeLabelsColumn(String column) {
      return set(Native::qf_read_options_set_node_labels_column, requireNonNull(column));
    }

    /** Reads each row as an edge. */
    public Builder undirected(boolean enabled) {
      return set(Native::qf_read_options_set_undirected, enabled ? 1 : 0);
    }

    /** Swaps sources and targets. */
    public Builder reverse(boolean enabled) {
      return set(Native::qf_read_options_set_reverse, enabled ? 1 : 0);
    }

    /** Keeps one arc of each bundle. */
    public Builder simple(boolean enabled) {
      return set(Native::qf_read_options_set_simple, enabled ? 1 : 0);
    }

    /** Drops loops. */
    public Builder noLoops(boolean enabled) {
      return set(Native::qf_read_options_set_no_loops, enabled ? 1 : 0);
    }

    /** Joins names that differ only in letter case. */
    public Builder foldCase(boolean enabled) {
      return set(Native::qf_read_options_set_fold_case, enabled ? 1 : 0);
    }

    /** A partition is meant to name only some nodes: the others get no notice, and NA is blank. */
    public Builder partial(boolean enabled) {
      return set(Native::qf_read_options_set_partial, enabled ? 1 : 0);
    }

    /** Keeps only the rows whose column holds one of the values. Conditions add up. */
    public Builder where(String column, String... values) {
      requireNonNull(column);
      return set((reading, kept)
                     -> Native.qf_read_options_add_where(reading, column, kept, kept.length),
          values.clone());
    }

    /** The options, or an {@link IllegalArgumentException} that names the one at fault. */
    public ReadOptions build() {
      ReadOptions options = new ReadOptions(settings);
      options.open().close();
      return options;
    }

    private <T> Builder set(BiConsumer<Handle, T> setter, T value) {
      settings = settings.with(setter, value);
      return this;
    }
  }
}
