package qf.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qf.test.Graphs.changes;
import static qf.test.Graphs.fan;
import static qf.test.Graphs.noisy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import qf.Activity;
import qf.ArcList;
import qf.Cancellation;
import qf.Coordinates;
import qf.Graph;
import qf.Options;
import qf.Partition;
import qf.ProgressReport;
import qf.ReadOptions;

/** Progress and cancellation. A listener marks the middle of a call, so no test reads a clock. */
class ControlTest {
  private final Graph graph = noisy();

  private static Options.Builder whileRunning(Runnable action) {
    return Options.builder().progress(report -> action.run());
  }

  private static void onAnotherThread(Runnable action) {
    Thread thread = new Thread(action);
    thread.start();
    while (thread.isAlive()) {
      Thread.yield();
    }
  }

  @Test
  void stopsEveryRead(@TempDir Path folder) throws IOException {
    byte[] bytes = "node,x,y,z\n0,1,2,3\n1,2,4,3\n2,2,4,3\n".getBytes(UTF_8);
    Path path = Files.write(folder.resolve("table.csv"), bytes);
    Graph three = Graph.read("0 1\n1 2\n".getBytes(UTF_8));
    ReadOptions how = ReadOptions.builder().source("node").target("x").build();
    List<ThrowingConsumer<Options>> reads = new ArrayList<>();
    reads.add(options -> Partition.read(path, three, how, options));
    reads.add(options -> Partition.read(bytes, null, three, how, options));
    reads.add(options -> ArcList.read(path, three, how, options));
    reads.add(options -> ArcList.read(bytes, null, three, how, options));
    reads.add(options -> Activity.read(path, three, how, options));
    reads.add(options -> Activity.read(bytes, null, three, how, options));
    reads.add(options -> Coordinates.read(path, three, how, options));
    for (ThrowingConsumer<Options> read : reads) {
      Cancellation cancellation = new Cancellation();
      Options options = whileRunning(cancellation::request).cancellation(cancellation).build();
      assertThrows(CancellationException.class, () -> read.accept(options));
    }
  }

  @Test
  void reportsOnTheCallingThread() {
    Set<Thread> threads = new HashSet<>();
    List<ProgressReport> reports = new ArrayList<>();
    graph.repair(Options.builder()
                     .threads(4)
                     .progress(report -> {
                       threads.add(Thread.currentThread());
                       reports.add(report);
                     })
                     .build());
    assertEquals(Set.of(Thread.currentThread()), threads);
    reports.forEach(r
        -> assertTrue(
            !r.phase().isEmpty() && (r.total() == 0 || r.done() <= r.total()), r::toString));
  }

  @Test
  void rethrowsWhatTheListenerThrows() {
    Error failure = new AssertionError("from the listener");
    AtomicInteger reports = new AtomicInteger();
    Options options = whileRunning(() -> {
      reports.incrementAndGet();
      throw failure;
    }).build();
    assertSame(failure, assertThrows(Error.class, () -> graph.repair(options)));
    assertEquals(1, reports.get());
  }

  @Test
  void stopsWhenAnotherThreadAsks() {
    Cancellation cancellation = new Cancellation();
    Options options = whileRunning(() -> onAnotherThread(cancellation::request))
                          .cancellation(cancellation)
                          .build();
    assertFalse(cancellation.isRequested());
    assertThrows(CancellationException.class, () -> graph.repair(options));
    assertTrue(cancellation.isRequested());
    assertThrows(CancellationException.class, () -> fan().fibres(options));
  }

  @Test
  void stopsWhenInterruptedAndKeepsTheStatus() {
    Thread caller = Thread.currentThread();
    Options options = whileRunning(() -> onAnotherThread(caller::interrupt)).build();
    assertThrows(CancellationException.class, () -> graph.repair(options));
    assertThrows(CancellationException.class, graph::fibres);
    assertTrue(Thread.interrupted());
    assertEquals(3, fan().fibres().classCount());
  }

  @Test
  void letsAListenerCallTheLibrary() {
    Set<Integer> answers = new HashSet<>();
    Options inner = whileRunning(() -> {}).build();
    Options outer = whileRunning(() -> answers.add(fan().fibres(inner).classCount())).build();
    assertEquals(changes(graph.repair()), changes(graph.repair(outer)));
    assertEquals(Set.of(3), answers);
  }

  @Test
  void refusesToChangeAGraphInUse() {
    Options options = whileRunning(() -> graph.addNodes(1)).build();
    assertThrows(ConcurrentModificationException.class, () -> graph.repair(options));
  }

  @Test
  void finishesACallWhoseGraphIsClosedMeanwhile() {
    List<String> expected = changes(graph.repair());
    assertEquals(
        expected, changes(graph.repair(whileRunning(() -> onAnotherThread(graph::close)).build())));
    assertThrows(IllegalStateException.class, graph::nodeCount);
  }
}
