namespace Qf.Tests;

public class PredictTests
{
    [Fact]
    public void FindsTheMissingArc()
    {
        using Predictions predictions = Fan().Predict(FanClasses(), new() { Noise = Noise.Missing, MissingRate = 0.2, Top = 1 });
        Prediction first = Assert.Single(predictions.GetEdits());
        Assert.Equal(new Prediction(1, 4, "b", "z", "", Negative: false, Add: true, first.Probability), first);
        Assert.InRange(first.Probability, 0.4, 1);
        Assert.Equal((0.2, 0), (predictions.MissingRate, predictions.SpuriousRate));
        Assert.Contains("few arcs", Assert.Single(predictions.Notices), StringComparison.Ordinal);
    }

    [Fact]
    public void FindsItsOwnClassesAndWritesATable()
    {
        using Predictions predictions = Graph.Read(Demo()).Predict();
        Assert.Equal(100, predictions.GetEdits().Count);
        string path = Path.Join(Path.GetTempPath(), $"{Guid.NewGuid()}.csv");
        predictions.Write(path);
        string table = File.ReadAllText(path);
        File.Delete(path);
        Assert.StartsWith("source,target,edit,probability\n", table, StringComparison.Ordinal);
        Assert.Equal(table, predictions.Render(Format.Csv));
    }

    [Fact]
    public void RefusesARateThatIsNoShare() =>
        Fails<ArgumentException>("Options.SpuriousRate", () => Fan().Predict(options: new() { SpuriousRate = 10 }));
}
