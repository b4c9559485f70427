namespace Qf;

/// <summary>Where to draw a node.</summary>
/// <param name="X">NaN if the node has no place.</param>
/// <param name="Y">NaN if the node has no place.</param>
public readonly record struct Coordinates(double X, double Y)
{
    /// <summary>Reads a table of nodes with x and y columns, and gives the place of each node by id.</summary>
    public static IReadOnlyList<Coordinates> Read(string path, Graph graph, ReadOptions? reading = null) =>
        Read(path, graph, reading, null);

    /// <summary>The same, with progress and cancellation.</summary>
    public static IReadOnlyList<Coordinates> Read(
        string path, Graph graph, ReadOptions? reading,
        Options? options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(graph);
        int count = graph.NodeCount;
        double[] xs = new double[count], ys = new double[count];
        ReadOptions.Run(reading, options, how => Native.qf_coordinates_read(path, graph.Handle, how, xs, ys, count), cancellationToken);
        return Out.List(count, node => new Coordinates(xs[node], ys[node]));
    }
}
