package qf.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qf.test.Graphs.assertFails;
import static qf.test.Graphs.fan;
import static qf.test.Graphs.fanClasses;
import static qf.test.Graphs.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qf.ArcList;
import qf.BadInputException;
import qf.Coordinates;
import qf.Distances;
import qf.Format;
import qf.Graph;
import qf.Header;
import qf.Options;
import qf.Partition;
import qf.ReadOptions;
import qf.Result;
import qf.ResultPart;

class FilesTest {
  private static final String TABLE =
      "kind;to;from;n;sign\nchem;x;a;3;+\nchem;X;a;1;-\ngap;a;a;2;+\n";

  @TempDir Path folder;

  private static Graph read(String text, ReadOptions.Builder reading) throws IOException {
    return Graph.read(text.getBytes(UTF_8), "table", reading.build(), Options.DEFAULTS);
  }

  private static ReadOptions.Builder columns() {
    return ReadOptions.builder().source("from").target("to");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  // An echo would pass even if both directions spoilt the text, so C is also the writer or reader.
  @Test
  void passesTextAsUtf8() throws IOException {
    String text = "source\ttarget\nσ70\tZoë\nσ70\t𝛼1\n";
    Graph built = parse("σ70>Zoë σ70>𝛼1");
    built.write(folder.resolve("out.tsv"));
    assertArrayEquals(text.getBytes(UTF_8), Files.readAllBytes(folder.resolve("out.tsv")));
    Graph read = Graph.read(file("Zoë-𝛼.tsv", text));
    assertEquals(List.of("Zoë", "σ70", "𝛼1"), read.nodeNames());
    assertEquals(OptionalInt.of(2), read.findNode("𝛼1"));
    assertFails(IllegalArgumentException.class, "𝛼1", () -> built.addNodes("𝛼1"));
  }

  @Test
  void obeysTheReadingOptions() throws IOException {
    assertEquals(3,
        read(TABLE, columns().format(Format.EDGE_LIST).separator(";").header(Header.YES))
            .arcCount());
    assertEquals(6, read(TABLE, columns().count("n")).arcCount());
    assertEquals(5, read(TABLE, columns().count("n").minCount(2)).arcCount());
    assertEquals(3, read(TABLE, columns().count("n").simple(true)).arcCount());
    assertEquals(2, read(TABLE, columns().weight("n").minCount(2)).arcCount());
    assertEquals(1, read(TABLE, columns().where("kind", "gap", "other")).arcCount());
    assertEquals(2, read(TABLE, columns().noLoops(true)).arcCount());
    assertEquals(5, read(TABLE, columns().undirected(true)).arcCount());
    assertEquals(2, read(TABLE, columns().foldCase(true)).nodeCount());
    assertArrayEquals(
        new int[] {1, 1, 1}, read(TABLE, columns().reverse(true)).bundles().targets());
    assertEquals(List.of("", "+", "-"), read(TABLE, columns().label("sign")).labelNames());
    Path labels = file("labels.csv", "node,label,side\na,hub,left\n");
    assertEquals(List.of("", "hub"), read(TABLE, columns().nodeLabels(labels)).labelNames());
    assertEquals(List.of("", "left"),
        read(TABLE, columns().nodeLabels(labels).nodeLabelsColumn("side")).labelNames());
    ReadOptions greek = ReadOptions.builder().encoding("windows-1253").header(Header.NO).build();
    assertEquals("σ",
        Graph.read(new byte[] {'a', ',', (byte) 0xF3}, null, greek, Options.DEFAULTS).nodeName(1));
  }

  @Test
  void saysHowItRead() throws IOException {
    Graph graph = read(TABLE, columns());
    assertTrue(graph.readDecisions().stream().anyMatch(line -> line.startsWith("format: ")));
    assertTrue(
        graph.notices().stream().anyMatch(line -> line.contains("ReadOptions.Builder.foldCase")));
  }

  @Test
  void namesTheCauseOfAFailure() {
    assertFails(BadInputException.class, "3",
        () -> read("source,target,n\na,b,2\na,c,NA\n", ReadOptions.builder().count("n")));
    assertFails(IOException.class, "absent.tsv", () -> Graph.read(folder.resolve("absent.tsv")));
    assertFails(IOException.class, "absent", () -> fan().write(folder.resolve("absent/out.tsv")));
    assertThrows(IllegalArgumentException.class, () -> fan().render(Format.PAJEK));
  }

  @Test
  void readsBackWhatItWrites() throws IOException {
    for (Format format : List.of(Format.TSV, Format.CSV, Format.GRAPHML, Format.JSON)) {
      Path path = folder.resolve("graph");
      fan().write(path, format, Options.DEFAULTS);
      assertEquals(fan().render(format), Files.readString(path));
      assertEquals(
          fan().render(Format.DOT), Graph.read(Files.readAllBytes(path)).render(Format.DOT));
    }
    Path path = folder.resolve("classes.csv");
    fanClasses().write(path);
    assertEquals(fanClasses().render(Format.CSV), Files.readString(path));
    assertEquals(fanClasses().members(), Partition.read(path).members());
  }

  @Test
  void writesResultsAndDistances() throws IOException {
    Path path = folder.resolve("out.csv");
    Result result = fan().repair(fanClasses());
    for (ResultPart part : ResultPart.values()) {
      result.write(part, path);
      assertEquals(result.render(part, Format.CSV), Files.readString(path));
    }
    assertTrue(result.render(ResultPart.CLASSES, Format.CSV).startsWith("node,class,fibre\n"));
    assertTrue(result.render(ResultPart.NETWORK, Format.DOT).contains("digraph"));
    Distances distances = fan().viewDistances();
    distances.write(path);
    assertEquals(distances.render(Format.CSV), Files.readString(path));
    assertEquals("z,1,1,1,1,0", Files.readAllLines(path).get(5));
  }

  @Test
  void readsTablesAboutAGraph() throws IOException {
    Graph graph = fan();
    byte[] table = "node,class\nx,t\ny,t\n".getBytes(UTF_8);
    Partition partial = Partition.read(table, null, graph, ReadOptions.DEFAULTS);
    assertArrayEquals(new int[] {0, 1, 2, 2, 3}, partial.classes());
    assertFalse(partial.notices().isEmpty());
    ReadOptions known = ReadOptions.builder().partial(true).build();
    assertTrue(Partition.read(table, null, graph, known).notices().isEmpty());

    Path path = file("arcs.csv", "source,target,w\nb,x,0.25\nb,y,0.5\n");
    assertEquals(2, ArcList.read(path, graph).count());
    ArcList costs = ArcList.read(
        Files.readAllBytes(path), null, graph, ReadOptions.builder().cost("w").build());
    assertEquals(
        0.75, graph.repair(fanClasses(), Options.builder().arcCosts(costs).build()).cost());

    List<Coordinates> places =
        Coordinates.read(file("places.csv", "node,x,y\nb,1.5,2\n"), graph, ReadOptions.DEFAULTS);
    assertEquals(List.of(new Coordinates(Double.NaN, Double.NaN), new Coordinates(1.5, 2)),
        places.subList(0, 2));
  }
}
