package org.tjoin.engine.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Graph;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.engine.GraphStream;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.PendingGraph;
import org.tjoin.engine.ReadOptions;
import org.tjoin.kit.FormatTrial.Content;
import org.tjoin.kit.Mutations;

/** The whole way from bytes to a graph, with the format detected from the content alone. */
class RoundTripTest {
  private static final ReadOptions KEEP =
      Readings.PLAIN.withOppositeArcs(ReadOptions.OppositeArcs.KEEP);

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void readsARandomGraphHoweverItIsSaved(Dialect dialect) throws IOException {
    Random random = new Random(dialect.name().hashCode());
    for (int round = 0; round < Integer.getInteger("tjoin.fuzz.rounds", 500) / 20; round++) {
      Content content = dialect.underTest().randomContent(random, round % 25 == 0 ? 100 : 12);
      if (dialect == Dialect.MATRIX && content.nodes().size() <= 3) {
        continue; // It is an edge list too.
      }
      String text = dialect.write(content);
      LoadedGraph loaded;
      try {
        loaded = Readings.read(saved(text, random), KEEP);
      } catch (BadInputException e) {
        throw new AssertionError(text, e);
      }
      assertThat(loaded.format()).as(text).isEqualTo(dialect.format);
      Network<String> network = loaded.network();
      Graph graph = network.graph();
      assertThat(Set.copyOf(network.nodes())).as(text).isEqualTo(Set.copyOf(content.nodes()));
      assertThat(
              IntStream.range(0, graph.edgeCount())
                  .mapToObj(
                      e ->
                          spelled(
                              network.nodes().get(graph.u(e)),
                              network.nodes().get(graph.v(e)),
                              network.value(e)))
                  .sorted()
                  .toList())
          .as(text)
          .isEqualTo(
              content.edges().stream()
                  .map(e -> spelled(e.u(), e.v(), Rational.parse(e.value())))
                  .sorted()
                  .toList());
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void damagedFilesGiveAGraphOrALocatedError(Dialect dialect) {
    Random random = new Random(dialect.name().hashCode());
    List<ReadOptions> variants =
        List.of(
            Readings.PLAIN,
            Readings.PLAIN.withFormat(dialect.format).withTerminals("odd"),
            Readings.PLAIN.withMatrixUse(ReadOptions.MatrixUse.BY_SYMMETRY),
            Readings.PLAIN.withMatrixUse(ReadOptions.MatrixUse.BIPARTITE).withHeader(true),
            Readings.PLAIN.withFormat("matrix").withHeader(false),
            Readings.PLAIN.withFormat("edge-list").withEnds("2,1").withMissing(Rational.ONE));
    for (int round = 0; round < Integer.getInteger("tjoin.fuzz.rounds", 500) / 5; round++) {
      String text =
          Mutations.apply(dialect.write(dialect.underTest().randomContent(random, 6)), random);
      byte[] bytes = text.getBytes(UTF_8);
      if (bytes.length > 0 && round % 10 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      try (GraphStream graphs =
          Readings.READER.open(
              new ByteArrayInputStream(bytes), "input", variants.get(round % variants.size()))) {
        graphs.forEachRemaining(PendingGraph::load);
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .as(text)
            .matches("input(, line [1-9]\\d*)?: \\P{Cc}+")
            .hasSizeLessThan(1500);
      } catch (RuntimeException e) {
        fail(text, e);
      }
    }
  }

  private static String spelled(String u, String v, Rational value) {
    return (u.compareTo(v) <= 0 ? u + " -- " + v : v + " -- " + u) + ": " + value;
  }

  private static byte[] saved(String text, Random random) throws IOException {
    String ended = random.nextBoolean() ? text + "\n \n" : text.substring(0, text.length() - 1);
    String lines = ended.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    Charset charset = List.of(UTF_8, UTF_8, UTF_16LE, UTF_16BE).get(random.nextInt(4));
    byte[] bytes = ((random.nextBoolean() ? "\ufeff" : "") + lines).getBytes(charset);
    return random.nextInt(4) == 0 ? Readings.gzip(bytes) : bytes;
  }
}
