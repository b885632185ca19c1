package org.tjoin.api.result;

import java.util.List;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A network as a weighted sum of matchings.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its demands
 * @param value the sum of the terms' weights
 * @param terms the matchings, heaviest first
 */
public record Decomposition<N>(Network<N> network, Rational value, List<WeightedJoin> terms)
    implements Result<N> {}
