package org.tjoin.matching.internal.jgrapht;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Graph;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.kit.MatchingProviderKit;

class JGraphTMatchingTest extends MatchingProviderKit {
  @Override
  protected MatchingProvider provider() {
    return new JGraphTMatching();
  }

  @Test
  void refusesAWeightPastItsLimit() {
    assertThatThrownBy(
            () -> provider().perfectMatching(Graph.of(2, 0, 1), Amounts.of((1L << 32) + 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'jgrapht'", "4294967296", "providers.matching");
  }

  @Test
  void refusesWeightsWhoseSumADoubleCannotHold() {
    int edges = (1 << 18) + 1;
    Graph graph = Graph.of(2 * edges, IntStream.range(0, 2 * edges).toArray());
    Amounts weights = Amounts.of(LongStream.range(0, edges).map(edge -> 1L << 32).toArray());
    assertThatThrownBy(() -> provider().perfectMatching(graph, weights))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2^50");
  }
}
