package qf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Arcs between the nodes of a graph, which constrain or price a repair through its {@link Options}.
 * They need not be arcs of the graph. An entry covers all the parallel arcs between its nodes.
 */
public final class ArcList implements AutoCloseable {
  final Handle handle;

  ArcList(Handle handle) {
    this.handle = handle;
  }

  /** The arcs of every label from each source to the target at the same index. */
  public static ArcList of(Graph graph, int[] sources, int[] targets) {
    return of(graph, sources, targets, null, null);
  }

  /**
   * Arcs with labels and costs. A label indexes {@link Graph#labelNames}; -1, or null labels, means
   * every label. Null costs mean 1 each.
   */
  public static ArcList of(
      Graph graph, int[] sources, int[] targets, int[] labels, double[] costs) {
    Arguments.checkLength("targets", targets.length, "sources", sources.length);
    if (labels != null) {
      Arguments.checkLength("labels", labels.length, "sources", sources.length);
    }
    if (costs != null) {
      Arguments.checkLength("costs", costs.length, "sources", sources.length);
    }
    return new ArcList(Handle.of(out
        -> Native.qf_arc_list_new(
            graph.handle, sources, targets, labels, costs, sources.length, out)));
  }

  /** Reads arcs between the nodes of a graph, from any file that holds a graph. */
  public static ArcList read(Path path, Graph graph) throws IOException {
    return read(path, graph, ReadOptions.DEFAULTS);
  }

  /** Reads such a file in the given way. */
  public static ArcList read(Path path, Graph graph, ReadOptions reading) throws IOException {
    return read(path, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static ArcList read(Path path, Graph graph, ReadOptions reading, Options options)
      throws IOException {
    return new ArcList(reading.make(
        options, (how, out) -> Native.qf_arc_list_read(Text.of(path), graph.handle, how, out)));
  }

  /** Reads the content of such a file. Messages call it {@code name}, which may be null. */
  public static ArcList read(byte[] bytes, String name, Graph graph, ReadOptions reading)
      throws IOException {
    return read(bytes, name, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static ArcList read(byte[] bytes, String name, Graph graph, ReadOptions reading,
      Options options) throws IOException {
    return new ArcList(reading.make(options,
        (how, out)
            -> Native.qf_arc_list_read_bytes(bytes, bytes.length, name, graph.handle, how, out)));
  }

  /** The number of entries. */
  public long count() {
    return Out.int64(handle, Native::qf_arc_list_count);
  }

  /** What the reader thought the user should know. */
  public List<String> notices() {
    return Out.texts(handle, Native::qf_arc_list_notices);
  }

  @Override
  public void close() {
    handle.close();
  }
}
