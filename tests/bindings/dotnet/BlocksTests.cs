namespace Qf.Tests;

public class BlocksTests
{
    [Fact]
    public void NamesAFibonacciCircuit()
    {
        using Blocks blocks = Blocks.Find(Parse("r>a r>b a>a a>b a>r b>z r>z z>z"));
        Block block = Assert.Single(blocks.GetList());
        Assert.Equal((0, BlockKind.Fibonacci, "itself, r", false), (block.Fibre, block.Kind, block.Inputs, block.IsBroken));
        Assert.Equal([0, 1], block.Members);
        Assert.Equal(2, Assert.Single(block.Regulators));
        Assert.Equal((1 + Math.Sqrt(5)) / 2, block.BranchingRatio, 1e-9);
        Assert.Equal(5, blocks.GetSubgraph(0).ArcCount);
        Assert.Empty(blocks.Notices);
        Assert.Equal("n=2", Blocks.GetPublishedName(BlockKind.TwoLoops));
    }

    [Fact]
    public void TellsWhatBrokeABlock()
    {
        Block block = Blocks.Find(Fan().Repair(FanClasses())).GetList()[1];
        Assert.Equal((true, 1, 0), (block.IsBroken, block.Cause, Assert.Single(block.Edits)));
    }

    [Fact]
    public void CountsKindsInRewiredGraphs()
    {
        // No other graph has these degrees.
        Assert.Equal(new Enrichment(BlockKind.Star, 1, 1, 0, 1), Blocks.FindEnrichment(Parse("r>a r>b"), 9)[0]);
        Fails<ArgumentException>("samples", () => Blocks.FindEnrichment(Fan(), 0));
    }

    [Fact]
    public void CorrelatesActivityFromArraysAndFiles()
    {
        Synchrony found = Activity.Create(Fan(), [[1, 2, 3], [3, 2, 1], [1, 3, 1], [2, 6, 2], [5, 5, 5]]).TestSynchrony(FanClasses(), 99);
        Assert.Equal(-1, found.Classes[0].Mean, 1e-12);
        Assert.Equal(2, found.Classes[1].Measured);
        Assert.Equal(1, found.Classes[1].Mean, 1e-12);
        Assert.Contains("'z'", Assert.Single(found.Notices), StringComparison.Ordinal);

        byte[] bytes = "a,1,2,3\nb,3,2,1\nx,1,3,1\ny,2,6,2\nz,5,5,5\n"u8.ToArray();
        string path = Path.GetTempFileName();
        File.WriteAllBytes(path, bytes);
        Activity[] activities = [Activity.Read(path, Fan()), Activity.Read(bytes, Fan())];
        File.Delete(path);
        foreach (Activity read in activities)
        {
            Assert.Equal(found.Classes, read.TestSynchrony(FanClasses(), 99).Classes);
            Assert.Empty(read.Notices);
        }
        Fails<ArgumentException>("each node", () => Activity.Create(Fan(), [[1, 2, 3]]));
    }

    [Fact]
    public void ARepairBringsAClassIntoStep()
    {
        Spread spread = Spread.Simulate(Fan().Repair(FanClasses()))[1];
        Assert.True(spread.Measured > 1e-3 && spread.Shuffled > 1e-3);
        Assert.Equal(0, spread.Repaired, 1e-14);
    }

    [Fact]
    public void FindsPlantedFibresSignificant()
    {
        using Significance found = Significance.Test(Planted.Blocks(3, 8, 9, 0.02).Graph, 19);
        Assert.Equal((Verdict.Symmetry, 0.05, 3), (found.Verdict, found.P, found.GetClasses().ClassCount));
        Assert.Equal(Math.Min(found.Gain.Z, -found.Scatter.Z), found.Z);
        Assert.True(found.Edits.Observed < found.Edits.Mean);
        Assert.Empty(found.Notices);
    }
}
