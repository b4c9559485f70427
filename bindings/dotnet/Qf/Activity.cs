namespace Qf;

/// <summary>What a graph's nodes did under three or more conditions, or at as many times.</summary>
public sealed class Activity : IDisposable
{
    private Activity(Handle handle) => Handle = handle;

    internal Handle Handle { get; }

    /// <summary>What the reader thought the user should know.</summary>
    public IReadOnlyList<string> Notices => Out.Texts(Handle, Native.qf_activity_notices);

    /// <summary>From a row of equally many values for each node, by id. NaN is a missing value.</summary>
    public static Activity Create(Graph graph, IReadOnlyList<double[]> rows)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(rows);
        if (rows.Count != graph.NodeCount || rows.Any(row => row.Length != rows[0].Length))
        {
            throw new ArgumentException("there must be a row of equal length for each node", nameof(rows));
        }
        double[] values = [.. rows.SelectMany(row => row)];
        Native.qf_activity_new(graph.Handle, values, values.Length, out Handle made);
        return new(made);
    }

    /// <summary>Reads a table with a row for each node and a column for each condition, or the reverse.</summary>
    public static Activity Read(string path, Graph graph, ReadOptions? reading = null) =>
        Read(path, graph, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static Activity Read(
        string path, Graph graph, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(graph);
        return new(ReadOptions.Make(
            reading, options, (Handle how, out Handle made) => Native.qf_activity_read(path, graph.Handle, how, out made), cancellationToken));
    }

    /// <summary>Reads the content of such a file, which messages call <paramref name="name"/>.</summary>
    public static Activity Read(ReadOnlySpan<byte> bytes, Graph graph, string? name = null, ReadOptions? reading = null) =>
        Read(bytes, graph, name, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static Activity Read(
        ReadOnlySpan<byte> bytes, Graph graph, string? name, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new(ReadOptions.Make(
            bytes, reading, options,
            (ReadOnlySpan<byte> content, Handle how, out Handle made) => Native.qf_activity_read_bytes(content, content.Length, name, graph.Handle, how, out made),
            cancellationToken));
    }

    /// <summary>Sets each class against so many groups of as many measured nodes, drawn at random.</summary>
    public Synchrony TestSynchrony(
        Partition classes, int samples = 9999, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(classes);
        using Handle found = Call.Make(
            options, (Handle with, out Handle made) => Native.qf_test_synchrony(Handle, classes.Handle, samples, with, out made), cancellationToken);
        int count = classes.ClassCount;
        int[] measured = new int[count];
        double[] correlations = new double[count], means = new double[count];
        double[] zs = new double[count], ps = new double[count], qs = new double[count];
        Native.qf_synchrony_table(found, measured, correlations, means, zs, ps, qs, count);
        return new(
            Out.List(count, i => new Correlation(measured[i], correlations[i], means[i], zs[i], ps[i], qs[i])),
            Out.Texts(found, Native.qf_synchrony_notices));
    }

    /// <summary>Frees the native memory, once no call is using it.</summary>
    public void Dispose() => Handle.Dispose();
}
