namespace Qf.Tests;

/// <summary>Progress and cancellation. A listener marks the middle of a call, so no test reads a clock.</summary>
public class ControlTests
{
    private readonly Graph _graph = Noisy();

    [Fact]
    public void ReportsOnTheCallingThread()
    {
        List<(Thread Thread, ProgressReport Report)> heard = [];
        _graph.Repair(new Options { Threads = 4, Progress = new Listener(report => heard.Add((Thread.CurrentThread, report))) });
        Assert.Equal([Thread.CurrentThread], heard.Select(each => each.Thread).Distinct());
        Assert.All(
            heard.Select(each => each.Report),
            report => Assert.True(report.Phase != "" && (report.Total == 0 || report.Done <= report.Total)));
    }

    [Fact]
    public void RethrowsWhatTheListenerThrows()
    {
        var failure = new FormatException("from the listener");
        int reports = 0;
        Options options = WhileRunning(() =>
        {
            reports++;
            throw failure;
        });
        Assert.Same(failure, Assert.Throws<FormatException>(() => _graph.Repair(options)));
        Assert.Equal(1, reports);
    }

    [Fact]
    public void StopsWhenAnotherThreadAsks()
    {
        using var source = new CancellationTokenSource();
        Options options = WhileRunning(() => OnAnotherThread(source.Cancel));
        Assert.Equal(source.Token, Assert.Throws<OperationCanceledException>(() => _graph.Repair(options, source.Token)).CancellationToken);
        Assert.Throws<OperationCanceledException>(() => Fan().FindFibres(cancellationToken: source.Token));
    }

    [Fact]
    public void StopsEveryRead()
    {
        byte[] bytes = [.. "node,x,y,z\n0,1,2,3\n1,2,4,3\n2,2,4,3\n"u8];
        string path = Path.GetTempFileName();
        File.WriteAllBytes(path, bytes);
        using Graph three = Graph.Read("0 1\n1 2\n"u8);
        var how = new ReadOptions { Source = "node", Target = "x" };
        Action<Options, CancellationToken>[] reads =
        [
            (options, token) => Graph.Read(path, how, options, token),
            (options, token) => Graph.Read(bytes, null, how, options, token),
            (options, token) => Partition.Read(path, three, how, options, token),
            (options, token) => Partition.Read(bytes, three, null, how, options, token),
            (options, token) => ArcList.Read(path, three, how, options, token),
            (options, token) => ArcList.Read(bytes, three, null, how, options, token),
            (options, token) => Activity.Read(path, three, how, options, token),
            (options, token) => Activity.Read(bytes, three, null, how, options, token),
            (options, token) => Coordinates.Read(path, three, how, options, token),
        ];
        Assert.All(reads, read =>
        {
            using var source = new CancellationTokenSource();
            Assert.Throws<OperationCanceledException>(() => read(WhileRunning(source.Cancel), source.Token));
        });
        File.Delete(path);
    }

    [Fact]
    public void LetsAListenerCallTheLibrary()
    {
        HashSet<int> answers = [];
        Options outer = WhileRunning(() => answers.Add(Fan().FindFibres(options: WhileRunning(() => { })).ClassCount));
        Assert.Equal(Changes(_graph.Repair()), Changes(_graph.Repair(outer)));
        Assert.Equal([3], answers);
    }

    [Fact]
    public void RefusesToChangeAGraphInUse() =>
        Assert.Throws<InvalidOperationException>(() => _graph.Repair(WhileRunning(() => _graph.AddNodes(1))));

    [Fact]
    public void FinishesACallWhoseGraphIsDisposedMeanwhile()
    {
        string[] expected = Changes(_graph.Repair());
        Assert.Equal(expected, Changes(_graph.Repair(WhileRunning(() => OnAnotherThread(_graph.Dispose)))));
        Assert.Throws<ObjectDisposedException>(() => _graph.NodeCount);
    }

    [Fact]
    public void SurvivesACollectionAtEachReport() =>
        Assert.Equal(Changes(Graph.Read(Demo()).Repair()), Changes(Graph.Read(Demo()).Repair(WhileRunning(Collect))));

    private static Options WhileRunning(Action action) => new() { Progress = new Listener(_ => action()) };

    private static void OnAnotherThread(Action action)
    {
        var thread = new Thread(() => action());
        thread.Start();
        thread.Join();
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, this hears each report at once.</summary>
    private sealed class Listener(Action<ProgressReport> hear) : IProgress<ProgressReport>
    {
        public void Report(ProgressReport value) => hear(value);
    }
}
