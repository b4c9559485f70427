package qf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Where to draw a node.
 *
 * @param x NaN if the node has no place
 * @param y NaN if the node has no place
 */
public record Coordinates(double x, double y) {
  /** Reads a table of nodes with x and y columns, and gives the place of each node by id. */
  public static List<Coordinates> read(Path path, Graph graph, ReadOptions reading)
      throws IOException {
    return read(path, graph, reading, Options.DEFAULTS);
  }

  /** The same, with progress and cancellation. */
  public static List<Coordinates> read(Path path, Graph graph, ReadOptions reading, Options options)
      throws IOException {
    int count = graph.nodeCount();
    double[] xs = new double[count];
    double[] ys = new double[count];
    reading.run(options,
        how -> Native.qf_coordinates_read(Text.of(path), graph.handle, how, xs, ys, count));
    return Out.list(count, node -> new Coordinates(xs[node], ys[node]));
  }
}
