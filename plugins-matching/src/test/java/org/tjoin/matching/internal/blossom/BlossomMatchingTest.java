package org.tjoin.matching.internal.blossom;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.kit.BruteForce;
import org.tjoin.kit.MatchingProviderKit;

class BlossomMatchingTest extends MatchingProviderKit {
  @Override
  protected MatchingProvider provider() {
    return new BlossomMatching();
  }

  @Test
  void joinsTheEndsOfAPathOfAMillionNodes() {
    int nodes = 1_000_000;
    Graph path = Graph.of(nodes, IntStream.range(1, 2 * nodes - 1).map(end -> end / 2).toArray());
    Amounts lengths = BruteForce.randomAmounts(new Random(1), nodes - 1, 100);
    Join join = provider().minimumJoin(path, lengths, Indices.of(0, nodes - 1)).orElseThrow();
    assertEquals(Indices.range(nodes - 1), join.edges());
    assertEquals(lengths.total().shiftLeft(1), join.duals().orElseThrow().doubledWeights().total());
  }

  /**
   * The duals reach the largest values that 64 bits must hold, and the first that they need not.
   */
  @Test
  void isExactAroundTheLimitOfNarrowNumbers() {
    Graph path = Graph.of(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5);
    for (long excess = -1; excess <= 1; excess++) {
      for (int heavy = 0; heavy < 5; heavy++) {
        long[] weights = {1, 1, 1, 1, 1};
        weights[heavy] = Amounts.NARROW_TOTAL - 4 + excess;
        Amounts amounts = Amounts.of(weights);
        Indices matched = Indices.of(0, 2, 4);
        for (Optional<Join> join :
            List.of(
                provider().perfectMatching(path, amounts),
                provider().minimumJoin(path, amounts, Indices.range(6)))) {
          assertEquals(matched, join.orElseThrow().edges());
          assertEquals(
              amounts.sum(matched).shiftLeft(1),
              join.orElseThrow().duals().orElseThrow().doubledWeights().total());
        }
      }
    }
  }

  /** Nearly every tree arrives at the hub, which makes it the drain. */
  @Test
  void joinsTheRimOfALargeWheel() {
    int rim = 20_000;
    int[] ends =
        IntStream.range(0, rim).flatMap(v -> IntStream.of(v, rim, v, (v + 1) % rim)).toArray();
    Graph wheel = Graph.of(rim + 1, ends);
    Amounts lengths = BruteForce.randomAmounts(new Random(2), 2 * rim, 1_000_000);
    Join join = provider().minimumJoin(wheel, lengths, Indices.range(rim)).orElseThrow();
    assertEquals(Indices.range(rim), wheel.subgraph(join.edges()).oddNodes());
    assertEquals(
        lengths.sum(join.edges()).shiftLeft(1),
        join.duals().orElseThrow().doubledWeights().total());
  }
}
