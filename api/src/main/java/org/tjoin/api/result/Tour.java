package org.tjoin.api.result;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A shortest walk over every edge.
 *
 * @param <N> the type of the nodes
 * @param value the walk's length
 * @param start the node where it starts
 * @param end the node where it ends; the start, for a closed walk
 * @param edges the edges in walking order
 * @param repeated the edges that are walked twice, as a shortest T-join with its proof
 * @param freeEnds whether the ends were chosen to make the walk shortest
 */
public record Tour<N>(
    Rational value, int start, int end, Indices edges, MinimumJoin<N> repeated, boolean freeEnds)
    implements Result<N> {
  @Override
  public Network<N> network() {
    return repeated.network();
  }
}
