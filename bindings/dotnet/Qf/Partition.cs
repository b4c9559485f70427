namespace Qf;

/// <summary>Named nodes in classes: the classes of a search, the exact fibres, or a known truth.</summary>
/// <remarks>
/// Classes are numbered from 0 in the name order of their first members. A partition fits any graph
/// that has the same names under the same ids, such as a graph and its repair.
/// </remarks>
public sealed class Partition : IDisposable
{
    internal Partition(Handle handle) => Handle = handle;

    internal Handle Handle { get; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => Out.Value<int>(Handle, Native.qf_partition_node_count);

    /// <summary>The number of classes.</summary>
    public int ClassCount => Out.Value<int>(Handle, Native.qf_partition_class_count);

    /// <summary>The model that the likelihood method chose, or Auto for classes from elsewhere.</summary>
    public Model Model => (Model)Out.Value<int>(Handle, Native.qf_partition_model);

    /// <summary>What the search or the reader thought the user should know, such as an approximation.</summary>
    public IReadOnlyList<string> Notices => Out.Texts(Handle, Native.qf_partition_notices);

    /// <summary>The partition in which two nodes share a class when their keys, any numbers, are equal.</summary>
    public static Partition Create(Graph graph, ReadOnlySpan<int> keys)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Native.qf_partition_new(graph.Handle, keys, keys.Length, out Handle made);
        return new(made);
    }

    /// <summary>The partition with this name for each node's class. A node with "" is alone and unnamed.</summary>
    public static Partition CreateNamed(Graph graph, IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(names);
        string[] nameArray = [.. names];
        Native.qf_partition_new_named(graph.Handle, nameArray, nameArray.Length, out Handle made);
        return new(made);
    }

    /// <summary>
    /// Reads a table of nodes and classes. For a graph, an omitted node is a class of its own; without
    /// one, the nodes are the file's own.
    /// </summary>
    public static Partition Read(string path, Graph? graph = null, ReadOptions? reading = null) =>
        Read(path, graph, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static Partition Read(
        string path, Graph? graph, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(ReadOptions.Make(
            reading, options, (Handle how, out Handle made) => Native.qf_partition_read(path, graph?.Handle, how, out made), cancellationToken));
    }

    /// <summary>Reads the content of such a file, which messages call <paramref name="name"/>.</summary>
    public static Partition Read(ReadOnlySpan<byte> bytes, Graph? graph = null, string? name = null, ReadOptions? reading = null) =>
        Read(bytes, graph, name, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static Partition Read(
        ReadOnlySpan<byte> bytes, Graph? graph, string? name, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        return new(ReadOptions.Make(
            bytes, reading, options,
            (ReadOnlySpan<byte> content, Handle how, out Handle made) => Native.qf_partition_read_bytes(content, content.Length, name, graph?.Handle, how, out made),
            cancellationToken));
    }

    /// <summary>Each node's class, by node id.</summary>
    public int[] GetClasses()
    {
        int[] classes = new int[NodeCount];
        CopyClassesTo(classes);
        return classes;
    }

    /// <summary>Fills a span, whose length is the node count, with each node's class.</summary>
    public void CopyClassesTo(Span<int> classes) => Native.qf_partition_classes(Handle, classes, classes.Length);

    /// <summary>Every node's name, by id.</summary>
    public IReadOnlyList<string> GetNodeNames() => Out.Texts(Handle, Native.qf_partition_node_names);

    /// <summary>Every class's name, such as a known type, or "" if it has none.</summary>
    public IReadOnlyList<string> GetClassNames() => Out.Texts(Handle, Native.qf_partition_class_names);

    /// <summary>The probability that each node is in the right class. NaN unless the search was asked.</summary>
    public double[] GetConfidence()
    {
        double[] confidence = new double[NodeCount];
        Native.qf_partition_confidence(Handle, confidence, confidence.Length);
        return confidence;
    }

    /// <summary>The names in each class, in the order of their ids.</summary>
    public IReadOnlyList<IReadOnlyList<string>> GetMembers()
    {
        List<string>[] members = Out.List(ClassCount, _ => new List<string>());
        foreach ((int index, string name) in GetClasses().Zip(GetNodeNames()))
        {
            members[index].Add(name);
        }
        return members;
    }

    /// <summary>How well this partition agrees with a truth, on the nodes that both name.</summary>
    public Comparison Compare(Partition truth)
    {
        ArgumentNullException.ThrowIfNull(truth);
        double[] ami = [0], nmi = [0], ari = [0];
        long[] split = [0], joined = [0];
        int[] shared = [0];
        Native.qf_compare(Handle, truth.Handle, ami, nmi, ari, split, joined, shared);
        return new(ami[0], nmi[0], ari[0], split[0], joined[0], shared[0]);
    }

    /// <summary>Replaces a file atomically, as TSV or CSV.</summary>
    public void Write(string path, Format format = Format.Auto, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        Call.Run(options, with => Native.qf_partition_write(Handle, path, (int)format, with), cancellationToken);
    }

    /// <summary>The text that <see cref="Write"/> would put in a file.</summary>
    public string Render(Format format = Format.Tsv) =>
        Out.Document(Handle, (Handle partition, out Handle pieces) => Native.qf_partition_render(partition, (int)format, out pieces));

    /// <summary>Frees the native memory, once no call is using it.</summary>
    public void Dispose() => Handle.Dispose();
}
