package org.tjoin.kit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.tjoin.api.BadInputException;
import org.tjoin.api.spi.GraphFormatProvider;
import org.tjoin.api.spi.GraphSink;
import org.tjoin.api.spi.GraphText;
import org.tjoin.kit.FormatTrial.Trait;

/** The kit passes a sound format that has only the required method, and catches planted faults. */
class GraphFormatProviderKitTest {
  private enum Fault {
    NONE,
    ROUNDS,
    DROPS_LOOPS,
    MERGES_PARALLEL_EDGES,
    SWAPS_ENDS,
    TRUSTS_FIELD_COUNT,
    IGNORES_THE_END_MARK,
    VALUE_BEFORE_EDGE,
    HIDES_INTERRUPTS
  }

  /** Lines of {@code u:v:value}, and then a full stop. */
  private record Colons(Fault fault) implements GraphFormatProvider {
    @Override
    public String name() {
      return "colons";
    }

    @Override
    public void read(GraphText text, GraphSink sink) throws IOException {
      Set<String> seen = new HashSet<>();
      for (String line = next(text); !".".equals(line); line = next(text)) {
        String[] fields = line == null ? new String[0] : line.split(":", -1);
        if (fields.length != 3 && fault == Fault.IGNORES_THE_END_MARK) {
          return;
        }
        if (fields.length != 3 && fault != Fault.TRUSTS_FIELD_COUNT) {
          throw new BadInputException("expected u:v:value or a full stop");
        }
        if ((fault == Fault.DROPS_LOOPS && fields[0].equals(fields[1]))
            || (fault == Fault.MERGES_PARALLEL_EDGES && !seen.add(fields[0] + ":" + fields[1]))) {
          continue;
        }
        if (fault == Fault.VALUE_BEFORE_EDGE) {
          sink.value(fields[2]);
        }
        int first = fault == Fault.SWAPS_ENDS ? 1 : 0;
        sink.edge(fields[first], fields[1 - first]);
        boolean rounds = fault == Fault.ROUNDS && fields[2].matches("[\\d.]{1,40}");
        sink.value(rounds ? Double.toString(Double.parseDouble(fields[2])) : fields[2]);
      }
    }

    private String next(GraphText text) throws IOException {
      try {
        return text.readLine();
      } catch (CancellationException e) {
        throw fault == Fault.HIDES_INTERRUPTS ? new BadInputException("unreadable") : e;
      }
    }
  }

  private static FormatTrial colons(Fault fault) {
    return FormatTrial.of(
        new Colons(fault),
        content ->
            content.edges().stream()
                .map(e -> e.u() + ":" + e.v() + ":" + e.value() + "\n")
                .collect(Collectors.joining("", "", ".\n")),
        Trait.VALUES,
        Trait.ZEROS,
        Trait.LOOPS,
        Trait.PARALLEL_EDGES,
        Trait.EDGE_ORDER,
        Trait.ANY_NAMES,
        Trait.NOTICES_TRUNCATION);
  }

  private static GraphFormatProviderKit kit(Fault fault) {
    return new GraphFormatProviderKit() {
      @Override
      protected FormatTrial format() {
        return colons(fault);
      }
    };
  }

  @Nested
  class SoundFormat extends GraphFormatProviderKit {
    @Override
    protected FormatTrial format() {
      return colons(Fault.NONE);
    }
  }

  @Test
  void catchesMisreadGraphs() {
    for (Fault fault :
        List.of(
            Fault.ROUNDS,
            Fault.DROPS_LOOPS,
            Fault.MERGES_PARALLEL_EDGES,
            Fault.SWAPS_ENDS,
            Fault.VALUE_BEFORE_EDGE)) {
      assertThatThrownBy(kit(fault)::readsBackSmallGraphs, fault.name())
          .isInstanceOf(AssertionError.class);
    }
  }

  @Test
  void catchesFaultsThatOnlyBadInputShows() {
    assertThatCode(kit(Fault.TRUSTS_FIELD_COUNT)::readsBackSmallGraphs).doesNotThrowAnyException();
    assertThatThrownBy(kit(Fault.TRUSTS_FIELD_COUNT)::survivesDamagedText)
        .hasMessageContaining("only BadInputException");
    assertThatThrownBy(kit(Fault.IGNORES_THE_END_MARK)::refusesHalfAFile)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(kit(Fault.HIDES_INTERRUPTS)::stopsWhenInterrupted)
        .isInstanceOf(AssertionError.class);
  }
}
