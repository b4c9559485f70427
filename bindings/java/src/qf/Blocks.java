package qf;

import java.util.List;

/** The building blocks of a graph or of its repair, named after the loops that feed them. */
public final class Blocks implements AutoCloseable {
  final Handle handle;

  private Blocks(Handle handle) {
    this.handle = handle;
  }

  /** The blocks of the exact fibres. For gene regulation, set separate sources. */
  public static Blocks of(Graph graph, Options options) {
    return new Blocks(
        Call.make(options, (with, out) -> Native.qf_find_blocks(graph.handle, with, out)));
  }

  /** The blocks of a repaired graph, with what had broken them in the original. */
  public static Blocks of(Result result, Options options) {
    return new Blocks(
        Call.make(options, (with, out) -> Native.qf_result_blocks(result.handle, with, out)));
  }

  /** Sets the count of each kind against that in so many random graphs with the same degrees. */
  public static List<Enrichment> enrichment(Graph graph, int samples, Options options) {
    int count = BlockKind.values().length;
    int[] counts = new int[count];
    double[] means = new double[count];
    double[] zs = new double[count];
    double[] ps = new double[count];
    Call.run(options,
        with
        -> Native.qf_block_enrichment(graph.handle, samples, with, counts, means, zs, ps, count));
    return Out.list(count, i -> new Enrichment(BlockKind.of(i), counts[i], means[i], zs[i], ps[i]));
  }

  /** The blocks, by fibre. */
  public List<Block> list() {
    int count = Out.int32(handle, Native::qf_blocks_count);
    int[] fibres = new int[count];
    int[] kinds = new int[count];
    double[] ratios = new double[count];
    int[] sizes = new int[count];
    int[] regulatorCounts = new int[count];
    Native.qf_blocks_table(handle, fibres, kinds, ratios, sizes, regulatorCounts, count);

    int[] pieces = new int[count];
    int[] causes = new int[count];
    long[] editCounts = new long[count];
    Native.qf_blocks_breaks(handle, pieces, causes, editCounts, count);
    List<String> inputs = Out.texts(handle, Native::qf_blocks_inputs);

    return Out.list(count, block -> {
      int[] members = new int[sizes[block]];
      Native.qf_blocks_members(handle, block, members, members.length);
      int[] regulators = new int[regulatorCounts[block]];
      Native.qf_blocks_regulators(handle, block, regulators, regulators.length);
      long[] edits = new long[Out.length(editCounts[block])];
      Native.qf_blocks_edits(handle, block, edits, edits.length);
      return new Block(fibres[block], BlockKind.of(kinds[block]), ratios[block],
          Out.list(members.length, i -> members[i]),
          Out.list(regulators.length, i -> regulators[i]), inputs.get(block), pieces[block],
          causes[block], Out.list(edits.length, i -> Out.length(edits[i])));
    });
  }

  /** The block at an index of {@link #list} as a graph, with the same names and new ids. */
  public Graph subgraph(int block) {
    return new Graph(Handle.of(out -> Native.qf_blocks_subgraph(handle, block, out)));
  }

  /** Advice and approximations. */
  public List<String> notices() {
    return Out.texts(handle, Native::qf_blocks_notices);
  }

  @Override
  public void close() {
    handle.close();
  }
}
