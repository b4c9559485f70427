namespace Qf;

/// <summary>A directed multigraph with named nodes, loops, and optional labels on nodes and arcs.</summary>
/// <remarks>
/// Nodes have the ids 0, 1, ... in the order they were added. The first read after a change sorts the
/// arcs, so add everything first. Any number of threads may read a graph at once; changing it
/// meanwhile throws <see cref="InvalidOperationException"/>.
/// </remarks>
public sealed partial class Graph : IDisposable
{
    internal Graph(Handle handle) => Handle = handle;

    internal Handle Handle { get; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => Out.Value<int>(Handle, Native.qf_graph_node_count);

    /// <summary>The number of arcs, counting each parallel arc.</summary>
    public long ArcCount => Out.Value<long>(Handle, Native.qf_graph_arc_count);

    /// <summary>The number of bundles: sets of parallel arcs with one source, target and label.</summary>
    public long BundleCount => Out.Value<long>(Handle, Native.qf_graph_bundle_count);

    /// <summary>Whether the arcs stand for edges.</summary>
    public bool IsUndirected => Out.Flag(Handle, Native.qf_graph_is_undirected);

    /// <summary>What the reader thought the user should know.</summary>
    public IReadOnlyList<string> Notices => Out.Texts(Handle, Native.qf_graph_notices);

    /// <summary>What the reader decided (format, encoding, columns and so on), each as "key: value".</summary>
    public IReadOnlyList<string> ReadDecisions => Out.Texts(Handle, Native.qf_graph_read_decisions);

    /// <summary>An empty graph.</summary>
    public static Graph Directed() => new(Out.Handle(Native.qf_graph_new));

    /// <summary>An empty graph in which each arc added is an edge, held as an arc each way.</summary>
    public static Graph Undirected() => new(Out.Handle(Native.qf_graph_new_undirected));

    /// <summary>Reads a file, whose format is detected. The nodes come in name order.</summary>
    /// <exception cref="InvalidDataException">The file is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Graph Read(
        string path, ReadOptions? reading = null,
        Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(ReadOptions.Make(reading, options, (Handle how, out Handle made) => Native.qf_graph_read(path, how, null, out made), cancellationToken));
    }

    /// <summary>Reads the content of a file, which messages call <paramref name="name"/>.</summary>
    /// <exception cref="InvalidDataException">The content is malformed or ambiguous.</exception>
    public static Graph Read(
        ReadOnlySpan<byte> bytes, string? name = null, ReadOptions? reading = null,
        Options? options = null, CancellationToken cancellationToken = default)
    {
        return new(ReadOptions.Make(
            bytes, reading, options,
            (ReadOnlySpan<byte> content, Handle how, out Handle made) => Native.qf_graph_read_bytes(content, content.Length, name, how, null, out made),
            cancellationToken));
    }

    /// <summary>Adds nodes that are named by their ids.</summary>
    public void AddNodes(int count) => Native.qf_graph_add_nodes(Handle, null, null, count);

    /// <summary>
    /// Adds nodes, whose names must be new and not empty. Nodes with different labels never share a
    /// class; "" is no label.
    /// </summary>
    public void AddNodes(IEnumerable<string> names, IEnumerable<string>? labels = null)
    {
        ArgumentNullException.ThrowIfNull(names);
        string[] nameArray = [.. names];
        string[]? labelArray = labels?.ToArray();
        Errors.CheckLength(nameof(labels), (labelArray ?? nameArray).Length, nameArray.Length);
        Native.qf_graph_add_nodes(Handle, nameArray, labelArray, nameArray.Length);
    }

    /// <summary>
    /// Adds arcs of one label, from each source to the target at the same index. Without
    /// multiplicities there is one arc each.
    /// </summary>
    public void AddArcs(
        ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, ReadOnlySpan<long> multiplicities = default, string? label = null)
    {
        Errors.CheckLength(nameof(targets), targets.Length, sources.Length);
        Errors.CheckLength(nameof(multiplicities), multiplicities.Length, sources.Length, optional: true);
        Native.qf_graph_add_arcs(Handle, sources, targets, multiplicities, sources.Length, label);
    }

    /// <summary>The name of a node.</summary>
    public string GetNodeName(int node) => Out.Text(text => Native.qf_graph_node_name(Handle, node, text));

    /// <summary>Every node's name, by id.</summary>
    public IReadOnlyList<string> GetNodeNames() => Out.Texts(Handle, Native.qf_graph_node_names);

    /// <summary>The id of the node with this name, if there is one.</summary>
    public int? FindNode(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Native.qf_graph_find_node(Handle, name, out int node);
        return node < 0 ? null : node;
    }

    /// <summary>The labels of nodes and arcs, with "" first. A label given as a number indexes this list.</summary>
    public IReadOnlyList<string> GetLabelNames() => Out.Texts(Handle, Native.qf_graph_label_names);

    /// <summary>Each node's label, as an index into <see cref="GetLabelNames"/>.</summary>
    public int[] GetNodeLabels()
    {
        int[] labels = new int[NodeCount];
        Native.qf_graph_node_labels(Handle, labels, labels.Length);
        return labels;
    }

    /// <summary>The bundles, sorted by target id, then source id, then label.</summary>
    public Bundles GetBundles()
    {
        int count = Out.Length(BundleCount);
        var all = new Bundles(new int[count], new int[count], new int[count], new long[count]);
        Native.qf_graph_bundles(Handle, all.Sources, all.Targets, all.Labels, all.Multiplicities, count);
        return all;
    }

    /// <summary>Replaces a file atomically, as TSV, CSV, GraphML, JSON or DOT.</summary>
    public void Write(string path, Format format = Format.Auto, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        Call.Run(options, with => Native.qf_graph_write(Handle, path, (int)format, with), cancellationToken);
    }

    /// <summary>The text that <see cref="Write"/> would put in a file.</summary>
    public string Render(Format format = Format.Tsv) =>
        Out.Document(Handle, (Handle graph, out Handle pieces) => Native.qf_graph_render(graph, (int)format, out pieces));

    /// <summary>Frees the native memory, once no call is using it.</summary>
    public void Dispose() => Handle.Dispose();
}
