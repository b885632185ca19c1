package org.tjoin.engine.internal.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tjoin.engine.internal.reading.Readings.PLAIN;
import static org.tjoin.engine.internal.reading.Readings.READER;
import static org.tjoin.engine.internal.reading.Readings.assertRefused;
import static org.tjoin.engine.internal.reading.Readings.edges;
import static org.tjoin.engine.internal.reading.Readings.gzip;
import static org.tjoin.engine.internal.reading.Readings.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tjoin.api.BadInputException;
import org.tjoin.api.spi.GraphFormatProvider;
import org.tjoin.api.spi.GraphSink;
import org.tjoin.api.spi.GraphText;
import org.tjoin.engine.GraphReader;
import org.tjoin.engine.GraphStream;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.PendingGraph;
import org.tjoin.engine.ProviderException;

/** Bytes, encodings, streams of graphs, limits and other people's formats. */
class GraphFileTest {
  @Test
  void decodesCodePages() {
    LoadedGraph guessed = read("a b\nb K\u00f6ln".getBytes(ISO_8859_1), PLAIN);
    assertThat(edges(guessed)).isEqualTo("a-b:1 b-K\u00f6ln:1");
    assertThat(guessed.warnings()).singleElement().asString().contains("line 2", "--encoding");
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(edges(read("\u0416 b".getBytes(cyrillic), PLAIN.withEncoding(cyrillic))))
        .isEqualTo("\u0416-b:1");
    String xml =
        "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='\u0416'/></graph></graphml>";
    assertThat(read(xml.replace("%s", "windows-1251").getBytes(cyrillic), PLAIN).network().nodes())
        .containsExactly("\u0416");
    assertThat(read(xml.replace("%s", "UTF-16")).network().nodes()).containsExactly("\u0416");
    assertThat(edges(read("\ufeffa b".getBytes(Charset.forName("UTF-32LE")), PLAIN)))
        .isEqualTo("a-b:1");
    assertThatThrownBy(() -> read("\u00f6 b".getBytes(ISO_8859_1), PLAIN.withEncoding(UTF_8)))
        .hasMessageContaining("not valid UTF-8");
  }

  @Test
  void saysWhatIsWrongWithTheFileItself(@TempDir Path folder) throws IOException {
    assertRefused(" \n", "empty");
    assertRefused("PK\3\4abc", "workbook");
    assertRefused("a long first line\nb\0c", "line 2", "not text");
    assertRefused("a b", PLAIN.withFormat("csv"), "'csv'", "edge-list");
    assertThatThrownBy(() -> READER.read(folder.resolve("x"), PLAIN))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> READER.read(folder, PLAIN)).hasMessageContaining("folder");
    Path misnamed = Files.writeString(folder.resolve("list.graphml"), "p edge 2 1\ne 1 2");
    assertThat(READER.read(misnamed, PLAIN).format()).isEqualTo("dimacs");
    for (String extension :
        List.of("gml", "dot", "graph", "g6", "mtx", "gr", "net", "json", "txt")) {
      Path list = Files.writeString(folder.resolve("list." + extension), "1 2 5\n2 3 6\n");
      assertThat(edges(READER.read(list, PLAIN))).isEqualTo("1-2:5 2-3:6");
    }
  }

  @Test
  void readsAllOfAGzipFileOrNone() throws IOException {
    byte[] first = gzip("a b\n".getBytes(UTF_8));
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(first),
            new ByteArrayInputStream(gzip("b c\n".getBytes(UTF_8))));
    assertThat(edges(READER.read(pipe, "pipe", PLAIN))).isEqualTo("a-b:1 b-c:1");
    for (String start : List.of("a b\n", "[['a', 'b']]", "<graphml><graph/></graphml>", "a,b\n")) {
      byte[] packed = gzip((start + "\n".repeat(100_000)).getBytes(UTF_8));
      assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 4), PLAIN))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("gzip");
    }
  }

  @Test
  void aBadGraphDoesNotStopTheOthers() {
    try (GraphStream graphs = Readings.open("DQc\n\nDQ\n:Fa@x^\n", PLAIN)) {
      assertThat(graphs.hasMany()).isTrue();
      PendingGraph first = graphs.next();
      assertThatThrownBy(graphs.next()::load).hasMessageStartingWith("input, line 3: ");
      PendingGraph third = graphs.next();
      assertThat(List.of(third.index(), third.line())).containsExactly(2L, 4L);
      assertThat(graphs.hasNext()).isFalse();
      assertThat(third.load().network().nodes()).hasSize(7);
      assertThat(first.load().network().nodes()).hasSize(5);
    }
    assertRefused("DQc\nDQc", "line 2", "second graph");
  }

  @Test
  void otherFormatsMayHoldSeveralGraphsToo() {
    for (String text :
        List.of(
            "graph { a -- b }\ngraph { c -- d }",
            "[['a', 'b']]\n[['c', 'd']]",
            "graph [ edge [ source \"a\" target \"b\" ] ]\ngraph [ edge [ source \"c\" target \"d\" ] ]",
            "<graphml><graph><edge source='a' target='b'/></graph>\n<graph><edge source='c' target='d'/></graph></graphml>")) {
      List<String> found = new ArrayList<>();
      try (GraphStream graphs = Readings.open(text, PLAIN)) {
        graphs.forEachRemaining(graph -> found.add(graph.line() + " " + edges(graph.load())));
      }
      assertThat(found).as(text).containsExactly("1 a-b:1", "2 c-d:1");
    }
  }

  @Test
  void streamsWithoutReadingToTheEnd() {
    try (GraphStream graphs = READER.open(endless("", "DQc\n"), "pipe", PLAIN)) {
      for (int i = 0; i < 100_000; i++) {
        graphs.next();
      }
      assertThat(graphs.next().load().network().graph().edgeCount()).isEqualTo(4);
    }
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    assertRefused("a b 1e10001", "exponent");
    assertRefused("a b " + "7".repeat(10_001), "10000 characters");
    assertRefused("a".repeat(10_001) + " b", "limit of 10000");
    assertRefused("p edge 2000000000 0", "limit of 100000000");
    assertRefused(":~~~~~~~~", "limit of 100000000");
    assertRefused(
        "a b 1/1e10000\nb c 1/" + "7".repeat(9000) + "\nc d 1/" + "9".repeat(8000) + "1",
        "line 3",
        "common denominator");
    assertRefused("[".repeat(5000), "limit");
    assertRefused("graph " + "{".repeat(5000), "nesting");
    assertRefused("graph [" + " a [".repeat(5000), "nesting");
    assertRefused("<graphml>" + "<a>".repeat(5000), "nesting");
    String many =
        IntStream.range(0, 2000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "{", "}"));
    assertRefused("graph {" + many + "--" + many + "}", "limit");
    assertThatThrownBy(() -> READER.read(endless("p edge 1 0\n", "c"), "pipe", PLAIN))
        .hasMessageContainingAll("line 2", "longer");
    assertThatThrownBy(() -> READER.read(endless("<graphml a='", "c"), "pipe", PLAIN))
        .hasMessageContaining("a tag");
    byte[] bomb =
        gzip(("p edge 1 0\n" + ("c" + " ".repeat(998) + "\n").repeat(18_000)).getBytes(UTF_8));
    assertThatThrownBy(() -> read(bomb, PLAIN)).hasMessageContaining("200 times");
  }

  @Test
  void resolvesNoEntity(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "42");
    for (String declaration : List.of("SYSTEM '" + secret.toUri() + "'", "'42'")) {
      assertRefused(
          "<!DOCTYPE graphml [<!ENTITY x "
              + declaration
              + ">]><graphml><graph><edge source='a' target='b'><data key='weight'>&x;</data></edge></graph></graphml>",
          "DTD");
    }
  }

  @Test
  void aFormatWithOnlyTheRequiredMethodGetsAllRules() {
    GraphFormatProvider arrows =
        new GraphFormatProvider() {
          @Override
          public String name() {
            return "arrows";
          }

          @Override
          public void read(GraphText text, GraphSink sink) throws IOException {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
              String[] fields = line.split("[>=]", -1);
              sink.arc(fields[0], fields[1]);
              sink.value(fields[2]);
            }
          }
        };
    GraphReader reader =
        new GraphReader(Stream.concat(Readings.FORMATS.stream(), Stream.of(arrows)).toList());
    Function<String, LoadedGraph> read =
        text -> reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "x.ARROWS", PLAIN);
    assertThat(edges(read.apply("a>b=0,5\nb>a=1/2"))).isEqualTo("a-b:1/2");
    assertThatThrownBy(() -> read.apply("a>b=1\nb>c=-1"))
        .hasMessageStartingWith("x.ARROWS, line 2: ");
    assertThatThrownBy(() -> read.apply("a"))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("'arrows'");
  }

  private static InputStream endless(String start, String repeated) {
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        long at = position++;
        return at < start.length()
            ? start.charAt((int) at)
            : repeated.charAt((int) ((at - start.length()) % repeated.length()));
      }

      @Override
      public int read(byte[] target, int offset, int length) {
        for (int i = 0; i < length; i++) {
          target[offset + i] = (byte) read();
        }
        return length;
      }
    };
  }
}
