package qf.test;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qf.test.Graphs.assertFails;
import static qf.test.Graphs.demo;
import static qf.test.Graphs.fan;
import static qf.test.Graphs.fanClasses;
import static qf.test.Graphs.noisy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qf.Comparison;
import qf.Distances;
import qf.Format;
import qf.Frontier;
import qf.FrontierPoint;
import qf.Graph;
import qf.LimitExceededException;
import qf.Linkage;
import qf.Margin;
import qf.Method;
import qf.Metric;
import qf.Options;
import qf.Partition;
import qf.Planted;

class SearchTest {
  @Test
  void recoversTheDemo() throws IOException {
    Graph graph = Graph.read(demo(""));
    Partition classes = graph.buildEquiv();
    assertEquals(Partition.read(demo("-truth"), graph).members(), classes.members());
    assertEquals(classes.members(), graph.repair().fibres().members());
    assertTrue(graph.descriptionLength(classes) < graph.descriptionLength(graph.fibres()));
  }

  @Test
  void aMarginIsThePriceOfOneMove() throws IOException {
    Graph graph = Graph.read(demo(""));
    Partition classes = Partition.read(demo("-truth"), graph);
    int node = graph.findNode("Motor2").orElseThrow();
    Margin margin = graph.margins(classes).get(node);
    int[] moved = classes.classes();
    moved[node] = margin.runnerUp();
    assertEquals(
        graph.descriptionLength(Partition.of(graph, moved)) - graph.descriptionLength(classes),
        margin.nats(), 1e-3);
  }

  @Test
  void theFrontierHoldsTheChosenClasses() throws IOException {
    Graph graph = Graph.read(demo(""));
    for (Method method : Method.values()) {
      Options options = Options.builder().method(method).build();
      try (Frontier frontier = graph.buildFrontier(options)) {
        Partition classes = graph.buildEquiv(options);
        assertEquals(classes.members(), frontier.partition(frontier.chosen()).members());
        FrontierPoint point = frontier.points().get(frontier.chosen());
        assertEquals(classes.classCount(), point.classCount());
        assertEquals(graph.repair(classes).cost(), point.edits());
        assertThrows(IndexOutOfBoundsException.class, () -> frontier.partition(-1));
      }
    }
  }

  @Test
  void obeysTheSearchOptions() throws IOException {
    Graph graph = Graph.read(demo(""));
    assertEquals(7, graph.buildEquiv(Options.builder().classCount(7).build()).classCount());
    assertEquals(List.of(), graph.repair(Options.builder().maxEdits(0).build()).edits());
    Options views = Options.builder().method(Method.VIEWS).minClasses(2).maxClasses(3).build();
    for (Linkage linkage : Linkage.values()) {
      int count = graph.buildEquiv(views.toBuilder().linkage(linkage).build()).classCount();
      assertTrue(count == 2 || count == 3);
    }
  }

  @Test
  void namesTheOptionAtFault() {
    Map<String, Options.Builder> faults = Map.of("Builder.classCount",
        Options.builder().classCount(-1), "Builder.maxEdits", Options.builder().maxEdits(-2),
        "Builder.depth", Options.builder().depth(-1), "Builder.minClasses",
        Options.builder().minClasses(-1), "Builder.maxClasses", Options.builder().maxClasses(-1),
        "Builder.workBudget", Options.builder().workBudget(-2), "Builder.addCost",
        Options.builder().addCost(Double.NaN), "Builder.removeCost",
        Options.builder().removeCost(0), "Builder.threads", Options.builder().threads(-1),
        "Builder.memoryLimit", Options.builder().memoryLimit(-1));
    faults.forEach(
        (flag, builder) -> assertFails(IllegalArgumentException.class, flag, builder::build));
  }

  @Test
  void measuresViews() {
    for (Metric metric : Metric.values()) {
      Distances distances = fan().viewDistances(Options.builder().depth(1).metric(metric).build());
      assertArrayEquals(new long[] {2, 2, 0, 0, 1}, distances.row(2));
      assertArrayEquals(distances.row(2), distances.lowerBounds(2));
      assertEquals(0, distances.boundedCount());
      assertThrows(IndexOutOfBoundsException.class, () -> distances.row(5));
    }
    assertFails(LimitExceededException.class, "memory limit",
        () -> noisy().viewDistances(Options.builder().memoryLimit(1).build()));
  }

  @Test
  void comparesPartitions() {
    Comparison scores = fan().fibres().compare(fanClasses());
    assertEquals(List.of(2L, 0L, 5),
        List.of(scores.splitPairs(), scores.joinedPairs(), scores.sharedNodes()));
    assertEquals(6.0 / 11, scores.ari(), 1e-9);
    assertEquals(0.779, scores.nmi(), 1e-3);
    assertTrue(scores.ami() < scores.nmi());
  }

  @Test
  void plantsGraphsByTheSeed() {
    try (Planted exact = Planted.scaleFree(12, 2, 4, 0, Options.DEFAULTS)) {
      assertEquals(exact.truth().members(), exact.graph().fibres().members());
    }
    List<String> graphs =
        Stream.of(1L, 1L, 1L + (1L << 32))
            .map(seed -> Options.builder().seed(seed).build())
            .map(options -> Planted.blocks(4, 20, 30, 0.02, options).graph().render(Format.TSV))
            .toList();
    assertEquals(graphs.get(0), graphs.get(1));
    assertNotEquals(graphs.get(0), graphs.get(2));
  }
}
