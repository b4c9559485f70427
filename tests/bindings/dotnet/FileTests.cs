using System.Text;

namespace Qf.Tests;

public sealed class FileTests : IDisposable
{
    private static readonly ReadOptions Columns = new() { Source = "from", Target = "to" };

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    // An echo would pass even if both directions spoilt the text, so C is also the writer or reader.
    [Fact]
    public void PassesTextAsUtf8()
    {
        const string Text = "source\ttarget\nσ70\tZoë\nσ70\t𝛼1\n";
        Graph built = Parse("σ70>Zoë σ70>𝛼1");
        built.Write(PathOf("out.tsv"));
        Assert.Equal(Encoding.UTF8.GetBytes(Text), File.ReadAllBytes(PathOf("out.tsv")));
        using Graph read = Graph.Read(NewFile("Zoë-𝛼.tsv", Text));
        Assert.Equal(["Zoë", "σ70", "𝛼1"], read.GetNodeNames());
        Assert.Equal(2, read.FindNode("𝛼1"));
        Fails<ArgumentException>("𝛼1", () => built.AddNodes(["𝛼1"]));
    }

    [Fact]
    public void ObeysTheReadingOptions()
    {
        Assert.Equal(3, Table(Columns with { Format = Format.EdgeList, Separator = ";", Header = Header.Yes }).ArcCount);
        Assert.Equal(6, Table(Columns with { Count = "n" }).ArcCount);
        Assert.Equal(5, Table(Columns with { Count = "n", MinCount = 2 }).ArcCount);
        Assert.Equal(3, Table(Columns with { Count = "n", Simple = true }).ArcCount);
        Assert.Equal(2, Table(Columns with { Weight = "n", MinCount = 2 }).ArcCount);
        Assert.Equal(1, Table(Columns with { Where = new Dictionary<string, string[]> { ["kind"] = ["gap", "other"] } }).ArcCount);
        Assert.Equal(2, Table(Columns with { NoLoops = true }).ArcCount);
        Assert.Equal(5, Table(Columns with { Undirected = true }).ArcCount);
        Assert.Equal(2, Table(Columns with { FoldCase = true }).NodeCount);
        Assert.Equal([1, 1, 1], Table(Columns with { Reverse = true }).GetBundles().Targets);
        Assert.Equal(["", "+", "-"], Table(Columns with { Label = "sign" }).GetLabelNames());
        Assert.Equal(["", "hub"], Table(Columns with { NodeLabels = NewFile("labels.csv", "node,label\na,hub\n") }).GetLabelNames());
        var sides = NewFile("sides.csv", "node,label,side\na,hub,left\n");
        Assert.Equal(["", "left"], Table(Columns with { NodeLabels = sides, NodeLabelsColumn = "side" }).GetLabelNames());
        var greek = new ReadOptions { Encoding = "windows-1253", Header = Header.No };
        Assert.Equal("σ", Graph.Read([.. "a,"u8, 0xF3], reading: greek).GetNodeName(1));
    }

    [Fact]
    public void SaysHowItRead()
    {
        using Graph graph = Table(Columns);
        Assert.Contains(graph.ReadDecisions, line => line.StartsWith("format: ", StringComparison.Ordinal));
        Assert.Contains(graph.Notices, line => line.Contains("ReadOptions.FoldCase", StringComparison.Ordinal));
    }

    [Fact]
    public void NamesTheCauseOfAFailure()
    {
        Fails<InvalidDataException>("3", () => Graph.Read("source,target,n\na,b,2\na,c,NA\n"u8, "table", new() { Count = "n" }));
        Fails<IOException>("absent.tsv", () => Graph.Read(PathOf("absent.tsv")));
        Fails<IOException>("absent", () => Fan().Write(PathOf("absent/out.tsv")));
        Assert.Throws<ArgumentException>(() => Fan().Render(Format.Pajek));
    }

    [Fact]
    public void ReadsBackWhatItWrites()
    {
        string path = PathOf("graph");
        foreach (Format format in new[] { Format.Tsv, Format.Csv, Format.GraphML, Format.Json })
        {
            Fan().Write(path, format);
            Assert.Equal(Fan().Render(format), File.ReadAllText(path));
            Assert.Equal(Fan().Render(Format.Dot), Graph.Read(File.ReadAllBytes(path)).Render(Format.Dot));
        }
        path = PathOf("classes.csv");
        FanClasses().Write(path);
        Assert.Equal(FanClasses().Render(Format.Csv), File.ReadAllText(path));
        Assert.Equal(FanClasses().GetMembers(), Partition.Read(path).GetMembers());
    }

    [Fact]
    public void WritesResultsAndDistances()
    {
        string path = PathOf("out.csv");
        using Result result = Fan().Repair(FanClasses());
        foreach (ResultPart part in Enum.GetValues<ResultPart>())
        {
            result.Write(part, path);
            Assert.Equal(result.Render(part, Format.Csv), File.ReadAllText(path));
        }
        Assert.StartsWith("node\tclass\tfibre\n", result.Render(ResultPart.Classes), StringComparison.Ordinal);
        Assert.Contains("digraph", result.Render(ResultPart.Network, Format.Dot), StringComparison.Ordinal);
        using Distances distances = Fan().FindViewDistances();
        distances.Write(path);
        Assert.Equal(distances.Render(Format.Csv), File.ReadAllText(path));
        Assert.Equal("z,1,1,1,1,0", File.ReadAllLines(path)[5]);
    }

    [Fact]
    public void ReadsTablesAboutAGraph()
    {
        Graph graph = Fan();
        using Partition partial = Partition.Read("node,class\nx,t\ny,t\n"u8, graph);
        Assert.Equal([0, 1, 2, 2, 3], partial.GetClasses());
        Assert.NotEmpty(partial.Notices);
        using Partition known = Partition.Read("node,class\nx,t\n"u8, graph, reading: new() { Partial = true });
        Assert.Empty(known.Notices);

        string path = NewFile("arcs.csv", "source,target,w\nb,x,0.25\nb,y,0.5\n");
        Assert.Equal(2, ArcList.Read(path, graph).Count);
        using ArcList costs = ArcList.Read(File.ReadAllBytes(path), graph, reading: new() { Cost = "w" });
        Assert.Equal(0.75, graph.Repair(FanClasses(), new() { ArcCosts = costs }).Cost);

        IReadOnlyList<Coordinates> places = Coordinates.Read(NewFile("places.csv", "node,x,y\nb,1.5,2\n"), graph);
        Assert.Equal([new(double.NaN, double.NaN), new(1.5, 2)], places.Take(2));
    }

    private static Graph Table(ReadOptions reading) =>
        Graph.Read("kind;to;from;n;sign\nchem;x;a;3;+\nchem;X;a;1;-\ngap;a;a;2;+\n"u8, reading: reading);

    private string PathOf(string name) => Path.Join(_folder.FullName, name);

    private string NewFile(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
