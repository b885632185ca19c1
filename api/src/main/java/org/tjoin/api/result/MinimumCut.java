package org.tjoin.api.result;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A minimum T-cut.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its capacities
 * @param terminals the set T, in ascending order
 * @param cut the cut
 */
public record MinimumCut<N>(Network<N> network, Indices terminals, Cut cut) implements Result<N> {
  /** Returns the cut's capacity. */
  public Rational value() {
    return cut.capacity();
  }
}
