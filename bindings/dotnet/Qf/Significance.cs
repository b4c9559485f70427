namespace Qf;

/// <summary>What a test of <see cref="Significance"/> concludes, at the level 0.05.</summary>
public enum Verdict
{
    /// <summary>Graphs of the same degrees have classes as good.</summary>
    Chance = Native.QF_VERDICT_CHANCE,

    /// <summary>The classes are real, but classmates' inputs are not alike.</summary>
    Groups = Native.QF_VERDICT_GROUPS,

    /// <summary>Both tests were passed.</summary>
    Symmetry = Native.QF_VERDICT_SYMMETRY,
}

/// <summary>A figure beside the values that it takes by chance.</summary>
/// <param name="Observed">The figure.</param>
/// <param name="Mean">The mean of the random values.</param>
/// <param name="Deviation">Their standard deviation.</param>
/// <param name="Z">The z-score, which is positive where the figure is above the mean.</param>
/// <param name="P">The empirical p-value.</param>
public readonly record struct Contrast(double Observed, double Mean, double Deviation, double Z, double P);

/// <summary>Whether a graph has more symmetry than chance, or than mere communities, would give it.</summary>
public sealed class Significance : IDisposable
{
    /// <summary>The most random graphs or groups that any test draws.</summary>
    public const int MaxSamples = Native.QF_MAX_SAMPLES;

    private Significance(Handle handle) => Handle = handle;

    internal Handle Handle { get; }

    /// <summary>The conclusion.</summary>
    public Verdict Verdict => (Verdict)Out.Value<int>(Handle, Native.qf_significance_verdict);

    /// <summary>The z-score of the weaker test. A high one speaks for symmetry.</summary>
    public double Z => Out.Value<double>(Handle, Native.qf_significance_z);

    /// <summary>The empirical p-value of the weaker test.</summary>
    public double P => Out.Value<double>(Handle, Native.qf_significance_p);

    /// <summary>The nats that the classes save, against graphs of the same degrees. High is significant.</summary>
    public Contrast Gain => GetFigure(Native.QF_FIGURE_GAIN);

    /// <summary>The edits, against those that as many classes need in such graphs. Low is significant.</summary>
    public Contrast Edits => GetFigure(Native.QF_FIGURE_EDITS);

    /// <summary>How much classmates' inputs differ. Low is significant; NaN unless the gain is.</summary>
    public Contrast Scatter => GetFigure(Native.QF_FIGURE_SCATTER);

    /// <summary>Warnings.</summary>
    public IReadOnlyList<string> Notices => Out.Texts(Handle, Native.qf_significance_notices);

    /// <summary>Searches the graph, and so many random graphs for each figure.</summary>
    public static Significance Test(Graph graph, int samples = 99, Options? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new(Call.Make(
            options, (Handle with, out Handle made) => Native.qf_test_significance(graph.Handle, samples, with, out made), cancellationToken));
    }

    /// <summary>The classes that were tested, as a new object.</summary>
    public Partition GetClasses() => new(Out.Value<Handle>(Handle, Native.qf_significance_classes));

    /// <summary>Frees the native memory, once no call is using it.</summary>
    public void Dispose() => Handle.Dispose();

    private Contrast GetFigure(int index)
    {
        const int count = Native.QF_FIGURE_COUNT;
        double[] observed = new double[count], means = new double[count], deviations = new double[count];
        double[] zs = new double[count], ps = new double[count];
        Native.qf_significance_figures(Handle, observed, means, deviations, zs, ps, count);
        return new(observed[index], means[index], deviations[index], zs[index], ps[index]);
    }
}
