namespace Qf.Tests;

public class SearchTests
{
    private readonly Graph _demo = Graph.Read(Demo());

    [Fact]
    public void RecoversTheDemo()
    {
        using Partition classes = _demo.BuildEquiv();
        Assert.Equal(Partition.Read(Demo("-truth"), _demo).GetMembers(), classes.GetMembers());
        Assert.Equal(classes.GetMembers(), _demo.Repair().GetFibres().GetMembers());
        Assert.True(_demo.FindDescriptionLength(classes) < _demo.FindDescriptionLength(_demo.FindFibres()));
    }

    [Fact]
    public void AMarginIsThePriceOfOneMove()
    {
        using Partition classes = Partition.Read(Demo("-truth"), _demo);
        int node = _demo.FindNode("Motor2")!.Value;
        Margin margin = _demo.FindMargins(classes)[node];
        int[] moved = classes.GetClasses();
        moved[node] = margin.RunnerUp;
        double after = _demo.FindDescriptionLength(Partition.Create(_demo, moved));
        Assert.Equal(after - _demo.FindDescriptionLength(classes), margin.Nats, 1e-3);
    }

    [Theory]
    [InlineData(Method.Likelihood)]
    [InlineData(Method.Views)]
    public void TheFrontierHoldsTheChosenClasses(Method method)
    {
        var options = new Options { Method = method };
        using Frontier frontier = _demo.BuildFrontier(options);
        using Partition classes = _demo.BuildEquiv(options);
        Assert.Equal(classes.GetMembers(), frontier.GetPartition(frontier.Chosen).GetMembers());
        FrontierPoint point = frontier.GetPoints()[frontier.Chosen];
        Assert.Equal(classes.ClassCount, point.ClassCount);
        Assert.Equal(_demo.Repair(classes).Cost, point.Edits);
        Assert.Throws<ArgumentOutOfRangeException>(() => frontier.GetPartition(-1));
    }

    [Fact]
    public void ObeysTheSearchOptions()
    {
        Assert.Equal(7, _demo.BuildEquiv(new() { ClassCount = 7 }).ClassCount);
        Assert.Empty(_demo.Repair(new Options { MaxEdits = 0 }).GetEdits());
        var views = new Options { Method = Method.Views, MinClasses = 2, MaxClasses = 3 };
        Assert.All(
            Enum.GetValues<Linkage>(),
            linkage => Assert.InRange(_demo.BuildEquiv(views with { Linkage = linkage }).ClassCount, 2, 3));
    }

    [Fact]
    public void NamesTheOptionAtFault()
    {
        var faults = new Dictionary<string, Options>
        {
            ["Options.Method"] = new() { Method = (Method)9 },
            ["Options.Noise"] = new() { Noise = (Noise)9 },
            ["Options.Metric"] = new() { Metric = (Metric)9 },
            ["Options.Linkage"] = new() { Linkage = (Linkage)9 },
            ["Options.ClassCount"] = new() { ClassCount = -1 },
            ["Options.MaxEdits"] = new() { MaxEdits = -2 },
            ["Options.Depth"] = new() { Depth = -1 },
            ["Options.MinClasses"] = new() { MinClasses = -1 },
            ["Options.MaxClasses"] = new() { MaxClasses = -1 },
            ["Options.WorkBudget"] = new() { WorkBudget = -2 },
            ["Options.AddCost"] = new() { AddCost = double.NaN },
            ["Options.RemoveCost"] = new() { RemoveCost = 0 },
            ["Options.Threads"] = new() { Threads = -1 },
            ["Options.MemoryLimit"] = new() { MemoryLimit = -1 },
        };
        Assert.All(faults, fault => Fails<ArgumentException>(fault.Key, () => _demo.Repair(fault.Value)));
    }

    [Fact]
    public void MeasuresViews()
    {
        foreach (Metric metric in Enum.GetValues<Metric>())
        {
            using Distances distances = Fan().FindViewDistances(new() { Depth = 1, Metric = metric });
            Assert.Equal([2, 2, 0, 0, 1], distances.GetRow(2));
            Assert.Equal(distances.GetRow(2), distances.GetLowerBounds(2));
            Assert.Equal(0, distances.BoundedCount);
            Assert.Throws<ArgumentOutOfRangeException>(() => distances.GetRow(5));
        }
        Fails<LimitExceededException>("memory limit", () => Noisy().FindViewDistances(new() { MemoryLimit = 1 }));
    }

    [Fact]
    public void ComparesPartitions()
    {
        Comparison scores = Fan().FindFibres().Compare(FanClasses());
        Assert.Equal((2, 0, 5), (scores.SplitPairs, scores.JoinedPairs, scores.SharedNodes));
        Assert.Equal(6.0 / 11, scores.Ari, 1e-9);
        Assert.Equal(0.779, scores.Nmi, 1e-3);
        Assert.True(scores.Ami < scores.Nmi);
    }

    [Fact]
    public void PlantsGraphsByTheSeed()
    {
        using Planted exact = Planted.ScaleFree(12, 2, 4, 0);
        Assert.Equal(exact.Truth.GetMembers(), exact.Graph.FindFibres().GetMembers());
        static string Blocks(long seed) => Planted.Blocks(4, 20, 30, 0.02, new() { Seed = seed }).Graph.Render();
        Assert.Equal(Blocks(1), Blocks(1));
        Assert.NotEqual(Blocks(1), Blocks(1 + (1L << 32)));
    }
}
