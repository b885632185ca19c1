package org.tjoin.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Rational;
import org.tjoin.api.spi.GraphFormatProvider;
import org.tjoin.api.spi.GraphFormatProvider.Recognition;
import org.tjoin.api.spi.GraphText;
import org.tjoin.kit.FormatTrial.Content;
import org.tjoin.kit.FormatTrial.Edge;
import org.tjoin.kit.FormatTrial.Trait;

/**
 * The tests that every {@link GraphFormatProvider} must pass. Extend this class in a JUnit 5 test
 * and fill in {@link #format}. A failure shows the input. The system property {@code
 * tjoin.fuzz.rounds} sets the length of the fuzzing.
 */
public abstract class GraphFormatProviderKit {
  /** Creates the tests. */
  protected GraphFormatProviderKit() {}

  /** Returns the provider under test, with a writer for its format. */
  protected abstract FormatTrial format();

  /** The name is one that {@code --from} can take, and the extensions are in the required form. */
  @Test
  public void hasAUsableNameAndExtensions() {
    GraphFormatProvider provider = format().provider();
    assertTrue(provider.name().matches("[a-z0-9]+(-[a-z0-9]+)*"), provider.name());
    for (String extension : provider.extensions()) {
      assertTrue(extension.matches("[a-z0-9_-]+"), "the extension " + extension);
    }
  }

  /** Small graphs with all that the traits allow come back as written, values exactly. */
  @Test
  public void readsBackSmallGraphs() {
    FormatTrial format = format();
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      assertReadsBack(format, format.randomContent(random, 12));
    }
  }

  /** Larger graphs come back too, from several threads at once. */
  @Test
  public void readsBackLargeGraphsOnSeveralThreads() {
    FormatTrial format = format();
    IntStream.range(0, 3)
        .parallel()
        .forEach(seed -> assertReadsBack(format, format.randomContent(new Random(seed), 300)));
  }

  /** The provider does not disown its own format. */
  @Test
  public void recognizesItsOwnFiles() throws IOException {
    FormatTrial format = format();
    Random random = new Random(2);
    for (int round = 0; round < 50; round++) {
      String text = format.writer().apply(format.randomContent(random, 30));
      assertNotEquals(Recognition.NO, format.provider().recognize(textOf(text).sample()), text);
    }
  }

  /** Half a file is bad input, if the format promises to notice. */
  @Test
  public void refusesHalfAFile() {
    FormatTrial format = format();
    Random random = new Random(3);
    for (int round = 0; round < 50 && format.traits().contains(Trait.NOTICES_TRUNCATION); round++) {
      Content content = format.randomContent(random, 40);
      String text = format.writer().apply(content);
      String half = text.substring(0, text.length() / 2);
      if (content.edges().size() > 10
          && content.edges().stream().allMatch(edge -> edge.value().length() < 100)) {
        assertThrows(BadInputException.class, () -> read(format.provider(), half), half);
      }
    }
  }

  /** Damaged text gives a graph or bad input with a message: no other exception, and no hang. */
  @Test
  public void survivesDamagedText() {
    FormatTrial format = format();
    Random random = new Random(4);
    for (int round = Integer.getInteger("tjoin.fuzz.rounds", 500); round > 0; round -= 50) {
      String text = format.writer().apply(format.randomContent(random, 6));
      List<String> batch = Stream.generate(() -> Mutations.apply(text, random)).limit(50).toList();
      assertTimeoutPreemptively(
          Duration.ofMinutes(1),
          () -> batch.forEach(damaged -> assertSurvives(format.provider(), damaged)),
          () -> "the provider hangs on one of " + batch);
    }
  }

  /** An interrupt ends the reading, and is not taken for bad input. */
  @Test
  public void stopsWhenInterrupted() {
    FormatTrial format = format();
    String text = format.writer().apply(format.randomContent(new Random(5), 20));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> read(format.provider(), text));
    } finally {
      assertTrue(Thread.interrupted(), "the interrupt must stay set");
    }
  }

  private static void assertSurvives(GraphFormatProvider provider, String text) {
    try {
      assertNotNull(provider.recognize(textOf(text).sample()));
      assertNotNull(provider.declaredEncoding(text));
    } catch (IOException | RuntimeException e) {
      fail("recognition must not fail, whatever the text:\n" + text, e);
    }
    try {
      read(provider, text);
    } catch (BadInputException e) {
      assertTrue(e.getMessage() != null && !e.getMessage().isBlank(), "no message for:\n" + text);
    } catch (RuntimeException | AssertionError e) {
      fail("only BadInputException may come of:\n" + text, e);
    }
  }

  private static void assertReadsBack(FormatTrial format, Content content) {
    String text = format.writer().apply(content);
    String shown = text.substring(0, Math.min(text.length(), 2000));
    RecordingSink sink;
    try {
      sink = read(format.provider(), text);
    } catch (BadInputException e) {
      throw new AssertionError("a good file is refused:\n" + shown, e);
    }
    boolean ordered = format.traits().contains(Trait.EDGE_ORDER);
    assertEquals(Set.copyOf(content.nodes()), Set.copyOf(sink.nodes), "the nodes of:\n" + shown);
    assertEquals(
        comparable(content.edges(), ordered),
        comparable(sink.edges(), ordered),
        "the edges of:\n" + shown);
  }

  private static List<String> comparable(List<Edge> edges, boolean ordered) {
    Stream<String> spelled =
        edges.stream()
            .map(
                edge ->
                    (ordered || edge.u().compareTo(edge.v()) <= 0
                            ? edge.u() + " -- " + edge.v()
                            : edge.v() + " -- " + edge.u())
                        + ": "
                        + Rational.parse(edge.value()));
    return (ordered ? spelled : spelled.sorted()).toList();
  }

  private static RecordingSink read(GraphFormatProvider provider, String text) {
    RecordingSink sink = new RecordingSink();
    try {
      provider.read(textOf(text), sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sink;
  }

  private static GraphText textOf(String text) {
    return new GraphText(new StringReader(text), Map.of());
  }
}
