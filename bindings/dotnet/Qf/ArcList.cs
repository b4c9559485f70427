namespace Qf;

/// <summary>
/// Arcs between the nodes of a graph, which constrain or price a repair through its <see cref="Options"/>.
/// They need not be arcs of the graph. An entry covers all the parallel arcs between its nodes.
/// </summary>
public sealed class ArcList : IDisposable
{
    internal ArcList(Handle handle) => Handle = handle;

    internal Handle Handle { get; }

    /// <summary>The number of entries.</summary>
    public long Count => Out.Value<long>(Handle, Native.qf_arc_list_count);

    /// <summary>What the reader thought the user should know.</summary>
    public IReadOnlyList<string> Notices => Out.Texts(Handle, Native.qf_arc_list_notices);

    /// <summary>
    /// The arcs from each source to the target at the same index. A label indexes
    /// <see cref="Graph.GetLabelNames"/>; -1, or no labels, means every label. No costs mean 1 each.
    /// </summary>
    public static ArcList Create(
        Graph graph, ReadOnlySpan<int> sources, ReadOnlySpan<int> targets,
        ReadOnlySpan<int> labels = default, ReadOnlySpan<double> costs = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Errors.CheckLength(nameof(targets), targets.Length, sources.Length);
        Errors.CheckLength(nameof(labels), labels.Length, sources.Length, optional: true);
        Errors.CheckLength(nameof(costs), costs.Length, sources.Length, optional: true);
        Native.qf_arc_list_new(graph.Handle, sources, targets, labels, costs, sources.Length, out Handle made);
        return new(made);
    }

    /// <summary>Reads arcs between the nodes of a graph, from any file that holds a graph.</summary>
    public static ArcList Read(string path, Graph graph, ReadOptions? reading = null) =>
        Read(path, graph, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static ArcList Read(
        string path, Graph graph, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(graph);
        return new(ReadOptions.Make(
            reading, options, (Handle how, out Handle made) => Native.qf_arc_list_read(path, graph.Handle, how, out made), cancellationToken));
    }

    /// <summary>Reads the content of such a file, which messages call <paramref name="name"/>.</summary>
    public static ArcList Read(ReadOnlySpan<byte> bytes, Graph graph, string? name = null, ReadOptions? reading = null) =>
        Read(bytes, graph, name, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static ArcList Read(
        ReadOnlySpan<byte> bytes, Graph graph, string? name, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new(ReadOptions.Make(
            bytes, reading, options,
            (ReadOnlySpan<byte> content, Handle how, out Handle made) => Native.qf_arc_list_read_bytes(content, content.Length, name, graph.Handle, how, out made),
            cancellationToken));
    }

    /// <summary>Frees the native memory, once no call is using it.</summary>
    public void Dispose() => Handle.Dispose();
}
