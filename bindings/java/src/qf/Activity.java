package qf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What a graph's nodes did under three or more conditions, or at as many times. */
public final class Activity implements AutoCloseable {
  final Handle handle;

  private Activity(Handle handle) {
    this.handle = handle;
  }

  /** From a row of equally many values for each node, by id. NaN is a missing value. */
  public static Activity of(Graph graph, double[][] rows) {
    if (rows.length != graph.nodeCount()
        || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
      throw new IllegalArgumentException("there must be a row of equal length for each node");
    }
    double[] values = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    return new Activity(
        Handle.of(out -> Native.qf_activity_new(graph.handle, values, values.length, out)));
  }

  /** Reads a table with a row for each node and a column for each condition, or the reverse. */
  public static Activity read(Path path, Graph graph, ReadOptions reading) throws IOException {
    return read(path, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static Activity read(Path path, Graph graph, ReadOptions reading, Options options)
      throws IOException {
    return new Activity(reading.make(
        options, (how, out) -> Native.qf_activity_read(Text.of(path), graph.handle, how, out)));
  }

  /** Reads the content of such a file. The name, for messages, may be null. */
  public static Activity read(byte[] bytes, String name, Graph graph, ReadOptions reading)
      throws IOException {
    return read(bytes, name, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static Activity read(byte[] bytes, String name, Graph graph, ReadOptions reading,
      Options options) throws IOException {
    return new Activity(reading.make(options,
        (how, out)
            -> Native.qf_activity_read_bytes(bytes, bytes.length, name, graph.handle, how, out)));
  }

  /** What the reader thought the user should know. */
  public List<String> notices() {
    return Out.texts(handle, Native::qf_activity_notices);
  }

  /** Sets each class against so many groups of as many measured nodes, drawn at random. */
  public Synchrony synchrony(Partition classes, int samples, Options options) {
    try (Handle found = Call.make(options,
             (with, out) -> Native.qf_test_synchrony(handle, classes.handle, samples, with, out))) {
      int count = classes.classCount();
      int[] measured = new int[count];
      double[] correlations = new double[count];
      double[] means = new double[count];
      double[] zs = new double[count];
      double[] ps = new double[count];
      double[] qs = new double[count];
      Native.qf_synchrony_table(found, measured, correlations, means, zs, ps, qs, count);
      List<Correlation> rows = Out.list(
          count, i -> new Correlation(measured[i], correlations[i], means[i], zs[i], ps[i], qs[i]));
      return new Synchrony(rows, Out.texts(found, Native::qf_synchrony_notices));
    }
  }

  @Override
  public void close() {
    handle.close();
  }
}
