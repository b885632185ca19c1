package org.tjoin.api.spi;

import java.util.Optional;
import java.util.OptionalLong;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;

/** Finds minimum-weight perfect matchings: the kind {@code matching}. */
public interface MatchingProvider extends Provider {
  /**
   * Returns a perfect matching of least weight, or nothing if the graph has none.
   *
   * @param graph the graph, perhaps with loops and parallel edges
   * @param weights each edge's weight, from 0 to {@link #largestWeight}
   */
  Optional<Join> perfectMatching(Graph graph, Amounts weights);

  /** Returns the largest weight that this provider handles exactly, or nothing for no limit. */
  default OptionalLong largestWeight() {
    return OptionalLong.of(1L << 40);
  }

  /** Returns whether answers come with duals. */
  default boolean hasDuals() {
    return true;
  }
}
