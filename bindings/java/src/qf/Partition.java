package qf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Named nodes in classes: the classes of a search, the exact fibres, or a known truth.
 *
 * <p>Classes are numbered from 0 in the name order of their first members. A partition fits any
 * graph that has the same names under the same ids, such as a graph and its repair.
 */
public final class Partition implements AutoCloseable {
  final Handle handle;

  Partition(Handle handle) {
    this.handle = handle;
  }

  /** The partition in which two nodes share a class when their keys, any numbers, are equal. */
  public static Partition of(Graph graph, int... keys) {
    return new Partition(
        Handle.of(out -> Native.qf_partition_new(graph.handle, keys, keys.length, out)));
  }

  /** The partition with this name for each node's class. A node with "" is alone and unnamed. */
  public static Partition named(Graph graph, String... names) {
    return new Partition(
        Handle.of(out -> Native.qf_partition_new_named(graph.handle, names, names.length, out)));
  }

  /** Reads a table of nodes and classes, such as a truth to {@link #compare} with. */
  public static Partition read(Path path) throws IOException {
    return read(path, null, ReadOptions.DEFAULTS);
  }

  /** Reads a table of nodes and classes for a graph. An omitted node is a class of its own. */
  public static Partition read(Path path, Graph graph) throws IOException {
    return read(path, requireNonNull(graph), ReadOptions.DEFAULTS);
  }

  /** Reads such a table in the given way. With a null graph, the nodes are the file's own. */
  public static Partition read(Path path, Graph graph, ReadOptions reading) throws IOException {
    return read(path, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static Partition read(Path path, Graph graph, ReadOptions reading, Options options)
      throws IOException {
    Handle fit = graph == null ? null : graph.handle;
    return new Partition(reading.make(
        options, (how, out) -> Native.qf_partition_read(Text.of(path), fit, how, out)));
  }

  /** Reads the content of such a file. The name, for messages, and the graph may be null. */
  public static Partition read(byte[] bytes, String name, Graph graph, ReadOptions reading)
      throws IOException {
    return read(bytes, name, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static Partition read(byte[] bytes, String name, Graph graph, ReadOptions reading,
      Options options) throws IOException {
    Handle fit = graph == null ? null : graph.handle;
    return new Partition(reading.make(options,
        (how, out) -> Native.qf_partition_read_bytes(bytes, bytes.length, name, fit, how, out)));
  }

  /** The number of nodes. */
  public int nodeCount() {
    return Out.int32(handle, Native::qf_partition_node_count);
  }

  /** The number of classes. */
  public int classCount() {
    return Out.int32(handle, Native::qf_partition_class_count);
  }

  /** Each node's class, by node id. */
  public int[] classes() {
    int[] classes = new int[nodeCount()];
    Native.qf_partition_classes(handle, classes, classes.length);
    return classes;
  }

  /** Every node's name, by id. */
  public List<String> nodeNames() {
    return Out.texts(handle, Native::qf_partition_node_names);
  }

  /** Every class's name, such as a known type, or "" if it has none. */
  public List<String> classNames() {
    return Out.texts(handle, Native::qf_partition_class_names);
  }

  /** The model that the likelihood method chose, or AUTO for classes from elsewhere. */
  public Model model() {
    return Model.of(Out.int32(handle, Native::qf_partition_model));
  }

  /** The probability that each node is in the right class. NaN unless the search was asked. */
  public double[] confidence() {
    double[] confidence = new double[nodeCount()];
    Native.qf_partition_confidence(handle, confidence, confidence.length);
    return confidence;
  }

  /** The names in each class, in the order of their ids. */
  public List<List<String>> members() {
    List<List<String>> members = Out.list(classCount(), index -> new ArrayList<>());
    List<String> names = nodeNames();
    int[] classes = classes();
    for (int node = 0; node < classes.length; node++) {
      members.get(classes[node]).add(names.get(node));
    }
    return members.stream().map(List::copyOf).toList();
  }

  /** What the search or the reader thought the user should know, such as an approximation. */
  public List<String> notices() {
    return Out.texts(handle, Native::qf_partition_notices);
  }

  /** How well this partition agrees with a truth, on the nodes that both name. */
  public Comparison compare(Partition truth) {
    double[] ami = {0};
    double[] nmi = {0};
    double[] ari = {0};
    long[] split = {0};
    long[] joined = {0};
    int[] shared = {0};
    Native.qf_compare(handle, truth.handle, ami, nmi, ari, split, joined, shared);
    return new Comparison(ami[0], nmi[0], ari[0], split[0], joined[0], shared[0]);
  }

  /** Replaces a file atomically, in the format of its extension: TSV or CSV. */
  public void write(Path path) throws IOException {
    write(path, Format.AUTO, Options.DEFAULTS);
  }

  /** Replaces a file atomically, in the given format. */
  public void write(Path path, Format format, Options options) throws IOException {
    Call.run(options, with -> Native.qf_partition_write(handle, Text.of(path), format.value, with));
  }

  /** The text that {@link #write} would put in a file. */
  public String render(Format format) {
    return Out.document(
        handle, (partition, out) -> Native.qf_partition_render(partition, format.value, out));
  }

  @Override
  public void close() {
    handle.close();
  }
}
