namespace Qf;

/// <summary>A block is Fibonacci if that fits, else composite if that does, and else one of the others.</summary>
public enum BlockKind
{
    /// <summary>No loop.</summary>
    Star = Native.QF_BLOCK_STAR,

    /// <summary>Each member has one input from the fibre, and no other.</summary>
    Chain = Native.QF_BLOCK_CHAIN,

    /// <summary>One input from the fibre, and some from regulators.</summary>
    FeedForward = Native.QF_BLOCK_FEED_FORWARD,

    /// <summary>The fibre feeds back on a regulator.</summary>
    Fibonacci = Native.QF_BLOCK_FIBONACCI,

    /// <summary>Two inputs or more from the fibre; published as "n=2".</summary>
    TwoLoops = Native.QF_BLOCK_TWO_LOOPS,

    /// <summary>Two of the regulators share a fibre.</summary>
    Composite = Native.QF_BLOCK_COMPOSITE,
}

/// <summary>A fibre of two nodes or more, with its regulators.</summary>
/// <param name="Fibre">The number of the fibre.</param>
/// <param name="Kind">Its published kind.</param>
/// <param name="BranchingRatio">The papers' n: the spectral radius of the loops that feed the fibre.</param>
/// <param name="Members">The ids of its members, in name order.</param>
/// <param name="Regulators">The ids of the other nodes with an arc to one; the papers' l is their number.</param>
/// <param name="Inputs">What a member receives, such as "itself (repression), crp (activation)".</param>
/// <param name="Pieces">For a repair, how many pieces its inputs in the original graph split it into.</param>
/// <param name="Cause">The index of the nearest block whose edits broke it, which may be itself; or -1.</param>
/// <param name="Edits">The edits of the arcs into it, as indices into <see cref="Result.GetEdits"/>.</param>
public sealed record Block(
    int Fibre, BlockKind Kind, double BranchingRatio, IReadOnlyList<int> Members, IReadOnlyList<int> Regulators,
    string Inputs, int Pieces, int Cause, IReadOnlyList<int> Edits)
{
    /// <summary>Whether the block of a repair was broken in the original graph.</summary>
    public bool IsBroken => Pieces > 1;
}

/// <summary>How common a kind of block is, against random graphs with the same degrees.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Count">Its blocks among the exact fibres.</param>
/// <param name="Expected">Their mean count in the random graphs.</param>
/// <param name="Z">The z-score of the count.</param>
/// <param name="P">The empirical p-value of so many or more.</param>
public readonly record struct Enrichment(BlockKind Kind, int Count, double Expected, double Z, double P);

/// <summary>The building blocks of a graph or of its repair, named after the loops that feed them.</summary>
public sealed class Blocks : IDisposable
{
    private Blocks(Handle handle) => Handle = handle;

    internal Handle Handle { get; }

    /// <summary>Advice and approximations.</summary>
    public IReadOnlyList<string> Notices => Out.Texts(Handle, Native.qf_blocks_notices);

    /// <summary>The blocks of the exact fibres. For gene regulation, set <see cref="Options.SeparateSources"/>.</summary>
    public static Blocks Find(Graph graph, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new(Call.Make(options, (Handle with, out Handle made) => Native.qf_find_blocks(graph.Handle, with, out made), cancellationToken));
    }

    /// <summary>The blocks of a repaired graph, with what had broken them in the original.</summary>
    public static Blocks Find(Result result, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        return new(Call.Make(options, (Handle with, out Handle made) => Native.qf_result_blocks(result.Handle, with, out made), cancellationToken));
    }

    /// <summary>Sets the count of each kind against that in so many random graphs with the same degrees.</summary>
    public static IReadOnlyList<Enrichment> FindEnrichment(
        Graph graph, int samples, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        int count = Enum.GetValues<BlockKind>().Length;
        int[] counts = new int[count];
        double[] means = new double[count], zs = new double[count], ps = new double[count];
        Call.Run(options, with => Native.qf_block_enrichment(graph.Handle, samples, with, counts, means, zs, ps, count), cancellationToken);
        return Out.List(count, i => new Enrichment((BlockKind)i, counts[i], means[i], zs[i], ps[i]));
    }

    /// <summary>Such as "feed-forward" or "n=2".</summary>
    public static string GetPublishedName(BlockKind kind)
    {
        using Handle names = Out.Handle(Native.qf_block_kind_names);
        return Out.Text(text => Native.qf_texts_get(names, (int)kind, text));
    }

    /// <summary>The blocks, by fibre.</summary>
    public IReadOnlyList<Block> GetList()
    {
        Native.qf_blocks_count(Handle, out int count);
        int[] fibres = new int[count], kinds = new int[count], sizes = new int[count], regulatorCounts = new int[count];
        double[] ratios = new double[count];
        Native.qf_blocks_table(Handle, fibres, kinds, ratios, sizes, regulatorCounts, count);

        int[] pieces = new int[count], causes = new int[count];
        long[] editCounts = new long[count];
        Native.qf_blocks_breaks(Handle, pieces, causes, editCounts, count);
        string[] inputs = Out.Texts(Handle, Native.qf_blocks_inputs);

        return Out.List(count, block =>
        {
            int[] members = new int[sizes[block]], regulators = new int[regulatorCounts[block]];
            long[] edits = new long[Out.Length(editCounts[block])];
            Native.qf_blocks_members(Handle, block, members, members.Length);
            Native.qf_blocks_regulators(Handle, block, regulators, regulators.Length);
            Native.qf_blocks_edits(Handle, block, edits, edits.Length);
            return new Block(
                fibres[block], (BlockKind)kinds[block], ratios[block], members, regulators,
                inputs[block], pieces[block], causes[block], Array.ConvertAll(edits, Out.Length));
        });
    }

    /// <summary>The block at an index of <see cref="GetList"/> as a graph, with the same names and new ids.</summary>
    public Graph GetSubgraph(int block)
    {
        Native.qf_blocks_subgraph(Handle, block, out Handle made);
        return new(made);
    }

    /// <summary>Frees the native memory, once no call is using it.</summary>
    public void Dispose() => Handle.Dispose();
}
