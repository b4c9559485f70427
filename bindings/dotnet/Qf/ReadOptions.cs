namespace Qf;

/// <summary>
/// Options for reading a file. Each matches the flag of the same name in the qf command, and null
/// leaves it at its default. A column is a header name in any letter case, or a position from 1;
/// the entries of a matrix are the column "value".
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The format. By default it is detected.</summary>
    public Format? Format { get; init; }

    /// <summary>Whether a table's first row names its columns. By default it is detected.</summary>
    public Header? Header { get; init; }

    /// <summary>One character, or "tab" or "space". By default it is detected.</summary>
    public string? Separator { get; init; }

    /// <summary>The encoding of text that does not mark its own, such as "windows-1252".</summary>
    public string? Encoding { get; init; }

    /// <summary>A workbook's sheet, by name or by position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The column of sources; in a table of nodes, that of their names.</summary>
    public string? Source { get; init; }

    /// <summary>The column of targets; in a table of nodes, that of their classes or labels.</summary>
    public string? Target { get; init; }

    /// <summary>The column of arc labels.</summary>
    public string? Label { get; init; }

    /// <summary>The column of multiplicities. Without it each row is one arc, whatever its weight.</summary>
    public string? Count { get; init; }

    /// <summary>The column of weights: finite numbers, of which 0 is no arc. Repeated rows add up.</summary>
    public string? Weight { get; init; }

    /// <summary>Drops the bundles whose multiplicity or size of weight, in all, is below this.</summary>
    public long? MinCount { get; init; }

    /// <summary>The column of costs, in an arc list.</summary>
    public string? Cost { get; init; }

    /// <summary>The path of a table that gives nodes their labels.</summary>
    public string? NodeLabels { get; init; }

    /// <summary>The column of that table which holds the labels.</summary>
    public string? NodeLabelsColumn { get; init; }

    /// <summary>Reads each row as an edge.</summary>
    public bool Undirected { get; init; }

    /// <summary>Swaps sources and targets.</summary>
    public bool Reverse { get; init; }

    /// <summary>Keeps one arc of each bundle.</summary>
    public bool Simple { get; init; }

    /// <summary>Drops loops.</summary>
    public bool NoLoops { get; init; }

    /// <summary>Joins names that differ only in letter case.</summary>
    public bool FoldCase { get; init; }

    /// <summary>A partition is meant to name only some nodes: the others get no notice, and NA is blank.</summary>
    public bool Partial { get; init; }

    /// <summary>Keeps only the rows in which each of these columns holds one of its values.</summary>
    public IReadOnlyDictionary<string, string[]>? Where { get; init; }

    /// <summary>A C function that takes read options and bytes, and whose output is a handle.</summary>
    internal delegate void BytesReader(ReadOnlySpan<byte> bytes, Handle how, out Handle made);

    /// <summary>Runs a C function that takes read options, as a long call.</summary>
    internal static void Run(ReadOptions? reading, Options? options, Action<Handle> function, CancellationToken token)
    {
        using Handle how = Open(reading);
        Call.Run(
            options,
            with =>
            {
                Native.qf_read_options_set_execution(how, with);
                function(how);
            },
            token);
    }

    /// <summary>The same, for a function whose output is a handle.</summary>
    internal static Handle Make(ReadOptions? reading, Options? options, Call.Maker function, CancellationToken token)
    {
        Handle? made = null;
        Run(reading, options, how => function(how, out made), token);
        return made!;
    }

    /// <summary>The same, for one that reads bytes, which a lambda cannot capture.</summary>
    internal static unsafe Handle Make(
        ReadOnlySpan<byte> bytes, ReadOptions? reading, Options? options, BytesReader function, CancellationToken token)
    {
        fixed (byte* pinned = bytes)
        {
            byte* start = pinned;
            int count = bytes.Length;
            return Make(reading, options, (Handle how, out Handle made) => function(new(start, count), how, out made), token);
        }
    }

    private static Handle Open(ReadOptions? options)
    {
        Native.qf_read_options_new(out Handle handle);
        try
        {
            options?.ApplyTo(handle);
            return handle;
        }
        catch
        {
            handle.Dispose();
            throw;
        }
    }

    private void ApplyTo(Handle handle)
    {
        handle.Set(Native.qf_read_options_set_format, (int?)Format);
        handle.Set(Native.qf_read_options_set_header, (int?)Header);
        Native.qf_read_options_set_separator(handle, Separator);
        Native.qf_read_options_set_encoding(handle, Encoding);
        Native.qf_read_options_set_sheet(handle, Sheet);
        Native.qf_read_options_set_source(handle, Source);
        Native.qf_read_options_set_target(handle, Target);
        Native.qf_read_options_set_label(handle, Label);
        Native.qf_read_options_set_count(handle, Count);
        Native.qf_read_options_set_weight(handle, Weight);
        handle.Set(Native.qf_read_options_set_min_count, MinCount);
        Native.qf_read_options_set_cost(handle, Cost);
        Native.qf_read_options_set_node_labels(handle, NodeLabels);
        Native.qf_read_options_set_node_labels_column(handle, NodeLabelsColumn);
        Native.qf_read_options_set_undirected(handle, Undirected ? 1 : 0);
        Native.qf_read_options_set_reverse(handle, Reverse ? 1 : 0);
        Native.qf_read_options_set_simple(handle, Simple ? 1 : 0);
        Native.qf_read_options_set_no_loops(handle, NoLoops ? 1 : 0);
        Native.qf_read_options_set_fold_case(handle, FoldCase ? 1 : 0);
        Native.qf_read_options_set_partial(handle, Partial ? 1 : 0);
        foreach ((string column, string[] values) in Where ?? new Dictionary<string, string[]>())
        {
            ArgumentNullException.ThrowIfNull(values);
            Native.qf_read_options_add_where(handle, column, values, values.Length);
        }
    }
}
