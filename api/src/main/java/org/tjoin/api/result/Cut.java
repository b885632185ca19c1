package org.tjoin.api.result;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A cut.
 *
 * @param nodes the nodes on one side, in ascending order
 * @param edges the edges with exactly one end on that side, in ascending order
 * @param capacity the sum of those edges' values
 */
public record Cut(Indices nodes, Indices edges, Rational capacity) {
  /** Returns the cut around the given nodes. */
  public static Cut around(Network<?> network, Indices nodes) {
    Indices edges = network.graph().edgesLeaving(nodes);
    return new Cut(
        nodes.sorted(), edges, Rational.of(network.numerators().sum(edges), network.denominator()));
  }
}
