package org.tjoin.engine.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tjoin.engine.internal.reading.Readings.PLAIN;
import static org.tjoin.engine.internal.reading.Readings.assertRefused;
import static org.tjoin.engine.internal.reading.Readings.edges;
import static org.tjoin.engine.internal.reading.Readings.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Rational;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.ReadOptions;
import org.tjoin.engine.ReadOptions.OppositeArcs;
import org.tjoin.engine.ReadOptions.Quantity;

/** The rules on values, direction and terminals. */
class RulesTest {
  private static final String LABELLED =
      "graph [ node [id 1 label \"Bonn\"] node [id 2 label \"Smith, J\"] node [id 3 label \"X\"] node [id 4 label \"X\"]"
          + " node [id 5 label \"1\"] edge [source 1 target 2] ]";

  @Test
  void choosesTheValueInTheStatedOrder() {
    String text = "from,to,cost,VALUE,Weight,distance\na,b,1,2,3,4";
    assertThat(edges(text)).isEqualTo("a-b:3");
    assertThat(edges(text, PLAIN.withQuantity(Quantity.LENGTH))).isEqualTo("a-b:4");
    assertThat(edges(text, PLAIN.withAttribute("Cost"))).isEqualTo("a-b:1");
    assertThat(edges(text, PLAIN.withUnitValues())).isEqualTo("a-b:1");
    assertThat(edges("*Vertices 2\n*Edges\n1 2 7 capacity 9")).isEqualTo("1-2:7");
    assertRefused(text, PLAIN.withAttribute("speed"), "--capacity", "'speed'", "'cost'");
    assertRefused(text, PLAIN.withAttribute("cost").withUnitValues(), "--unit");
    LoadedGraph undecided = read("from,to,x,y\na,b,5,6");
    assertThat(edges(undecided)).isEqualTo("a-b:1");
    assertThat(undecided.warnings()).singleElement().asString().contains("'x', 'y'", "--capacity");
    assertThat(edges("graph { a -- b [len=5] }")).isEqualTo("a-b:1");
  }

  @Test
  void fillsMissingValues() {
    ReadOptions missing = PLAIN.withMissing(Rational.of(1, 7));
    assertThat(edges("from,to,w\na,b,2\nb,c,\nc,d,n/a", missing))
        .isEqualTo("a-b:2 b-c:1/7 c-d:1/7");
    assertThat(edges("p edge 3 2\ne 1 2 5\ne 2 3", missing)).isEqualTo("1-2:5 2-3:1");
    assertThat(edges("graph { a -- b [weight=5]; b -- c }")).isEqualTo("a-b:5 b-c:1");
    assertRefused("graph { a -- b [capacity=5]\nb -- c }", "line 2", "--missing");
    assertRefused("from,to,capacity\na,b,", "line 2", "--missing");
  }

  @Test
  void allowsNegativeValuesOnlyAsSignedLengths() {
    assertThat(edges("a b -1/2", PLAIN.withQuantity(Quantity.SIGNED_LENGTH))).isEqualTo("a-b:-1/2");
    assertRefused(
        "a b 1\nb c -1", PLAIN.withQuantity(Quantity.LENGTH), "line 2", "negative length");
    assertRefused("a b 1\nb c", PLAIN.withMissing(Rational.of(-1)), "negative capacity");
  }

  @Test
  void settlesDecimalMarksByTheWholeColumnOrAsks() {
    assertThat(edges("a;b;1,234\nb;c;0,5")).isEqualTo("a-b:617/500 b-c:1/2");
    assertThat(edges("a;b;1.234\nb;c;0,5")).isEqualTo("a-b:1234 b-c:1/2");
    assertThat(edges("a,b,\"1,234\"\nb,c,0.5")).isEqualTo("a-b:1234 b-c:1/2");
    assertThat(edges("a,b,1.234")).isEqualTo("a-b:617/500");
    assertRefused("a;b;7\nb;c;1,234", "line 2", "ambiguous", "--decimal-mark");
    assertRefused("a;b;1.234", "ambiguous");
    assertRefused("a;b;1,5\nb;c;2.5", "decimal comma", "line 2");
    assertThat(edges("a;b;1,234", PLAIN.withDecimalMark('.'))).isEqualTo("a-b:1234");
    assertThat(edges("a;b;1,234", PLAIN.withDecimalMark(','))).isEqualTo("a-b:617/500");
    assertRefused("a;b;1,5", PLAIN.withDecimalMark('.'), "--decimal-mark");
  }

  @Test
  void usesTheLeastDenominatorAndWidensExactly() {
    assertThat(read("a b 0.50\nb c 1.25").network().denominator()).isEqualTo(4);
    assertThat(edges("a b 999999999999999999\nb c 0.000000000000000001"))
        .isEqualTo("a-b:999999999999999999 b-c:1/1000000000000000000");
  }

  @Test
  void pairsOppositeArcs() {
    String unequal = "a 1 2 4\na 2 3 9\na 2 1 6\na 3 3 1\na 3 3 1";
    assertRefused(unequal, "line 1", "line 3", "--opposite-arcs");
    Map.of(
            OppositeArcs.MIN,
            "1-2:4 2-3:9",
            OppositeArcs.MAX,
            "1-2:6 2-3:9",
            OppositeArcs.SUM,
            "1-2:10 2-3:9",
            OppositeArcs.KEEP,
            "1-2:4 2-3:9 2-1:6")
        .forEach(
            (rule, expected) ->
                assertThat(edges(unequal, PLAIN.withOppositeArcs(rule)))
                    .isEqualTo(expected + " 3-3:1 3-3:1"));
    assertThat(edges("a 1 2 5\na 1 2 7\na 2 1 7")).isEqualTo("1-2:5 1-2:7");
    assertThat(edges("a 1 2 1000000000\na 2 1 999999999")).isEqualTo("1-2:999999999");
    assertThat(edges("a 1 2 1e30\na 2 1 9.99999999e29"))
        .isEqualTo("1-2:999999999" + "0".repeat(21));
    assertRefused("a 1 2 999999999\na 2 1 999999998", "--opposite-arcs");
    assertThat(read("a 1 2 5").warnings())
        .singleElement()
        .asString()
        .contains("direction is dropped");
    assertThat(read("a 1 2 5", PLAIN.withQuantity(Quantity.LENGTH)).warnings().get(0))
        .contains("one-way streets");
  }

  @Test
  void mergesUndirectedEdgesOnlyIfAllAreMirrored() {
    assertThat(edges("a b 2\nb a 2\nc c 1\nc c 1")).isEqualTo("a-b:2 c-c:1 c-c:1");
    assertThat(edges("a b 2\nb a 2\nb c 1")).isEqualTo("a-b:2 b-a:2 b-c:1");
    assertThat(edges("a b 2\nb a 3")).isEqualTo("a-b:2 b-a:3");
    assertThat(edges("a b 2\nb a 3\nb c 1", PLAIN.withOppositeArcs(OppositeArcs.SUM)))
        .isEqualTo("a-b:5 b-c:1");
    assertThat(edges("a b 2\nb a 2", PLAIN.withOppositeArcs(OppositeArcs.KEEP)))
        .isEqualTo("a-b:2 b-a:2");
  }

  @Test
  void filtersRowsBeforeAnythingElse() {
    String text = "from,to,weight,required\na,b,1,1.0\nx,y,,0\nb,c,2,1\nc,d,3,2";
    LoadedGraph loaded = read(text, PLAIN.withFilter("Required", "1").withTerminals("all"));
    assertThat(edges(loaded)).isEqualTo("a-b:1 b-c:2");
    assertThat(loaded.terminals()).containsExactly("a", "b", "c");
    assertThat(
            edges(
                text,
                PLAIN
                    .withFilter("required", "1")
                    .withFilter("required", "2")
                    .withFilter("weight", "3")))
        .isEqualTo("c-d:3");
    assertRefused(text, PLAIN.withFilter("required", "yes"), "no edge passes", "'0'");
    assertRefused(text, PLAIN.withFilter("needed", "1"), "'needed'", "'required'");
  }

  @Test
  void choosesTerminals() {
    String text = "p max 4 2\nn 3 t\nn 1 s\na 1 2 1\na 2 4 1";
    ReadOptions required = ReadOptions.defaults();
    assertThat(read(text, required).terminals()).containsExactly("1", "3");
    assertThat(read(text, required).summary())
        .isEqualTo(
            "dimacs: 4 nodes, 2 edges, capacity from the value field, 2 terminals (the file's own)");
    assertThat(read(text, required.withTerminals("odd")).terminals()).containsExactly("1", "4");
    assertThat(read(text, required.withTerminals("4, 2")).terminals()).containsExactly("2", "4");
    assertThat(read(text, required.withTerminalUse(ReadOptions.TerminalUse.ON_REQUEST)).terminals())
        .isEmpty();
    assertRefused(text, required.withTerminals("1,2,3"), "is 3", "even");
    assertRefused("a b", required, "no terminals", "all, odd");
    assertRefused("a a", required.withTerminals("odd"), "no node has odd degree");
  }

  @Test
  void findsNodesByNameBeforeLabel(@TempDir Path folder) throws IOException {
    assertThat(read(LABELLED, PLAIN.withTerminals("1,\"Smith, J\"")).terminals())
        .containsExactly("1", "2");
    assertRefused(LABELLED, PLAIN.withTerminals("Bon,2"), "'Bon'", "nearest names are 'Bonn'");
    assertRefused(LABELLED, PLAIN.withTerminals("X,2"), "several", "'3', '4'");
    assertThat(read("Ko\u0308ln x").node("K\u00f6ln")).isEqualTo("Ko\u0308ln");
    assertThatThrownBy(() -> read("a b").node("c")).isInstanceOf(BadInputException.class);
    Path file =
        Files.writeString(folder.resolve("t.txt"), "\ufeff# ours\r\nSmith, J\r\n\r\nBonn 3,4\r\n");
    assertThat(read(LABELLED, PLAIN.withTerminals("@" + file)).terminals())
        .containsExactly("1", "2", "3", "4");
    assertRefused("a b", PLAIN.withTerminals("@" + file), "t.txt, line 2");
    assertRefused("a b", PLAIN.withTerminals("@" + folder.resolve("none")), "no such file");
  }
}
