package qf.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qf.test.Graphs.assertFails;
import static qf.test.Graphs.fan;
import static qf.test.Graphs.fanClasses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qf.Format;
import qf.Graph;
import qf.Noise;
import qf.Options;
import qf.Prediction;
import qf.Predictions;

class PredictTest {
  @Test
  void findsTheMissingArc() {
    Options options = Options.builder().noise(Noise.MISSING).missingRate(0.2).top(1).build();
    try (Predictions predictions = fan().predict(fanClasses(), options)) {
      double probability = predictions.edits().get(0).probability();
      assertEquals(List.of(new Prediction(1, 4, "b", "z", "", false, true, probability)),
          predictions.edits());
      assertTrue(probability > 0.4 && probability < 1);
      assertEquals(
          List.of(0.2, 0.0), List.of(predictions.missingRate(), predictions.spuriousRate()));
      assertTrue(predictions.notices().get(0).contains("few arcs"));
    }
  }

  @Test
  void findsItsOwnClassesAndWritesATable(@TempDir Path folder) throws IOException {
    Predictions predictions = Graph.read(Graphs.demo("")).predict();
    assertEquals(100, predictions.edits().size());
    predictions.write(folder.resolve("predictions.csv"));
    String table = Files.readString(folder.resolve("predictions.csv"));
    assertTrue(table.startsWith("source,target,edit,probability\n"));
    assertEquals(table, predictions.render(Format.CSV));
  }

  @Test
  void refusesARateThatIsNoShare() {
    assertFails(IllegalArgumentException.class, "Options.Builder.spuriousRate",
        () -> fan().predict(Options.builder().spuriousRate(10).build()));
  }
}
