package org.tjoin.api.result;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A shortest T-join.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its lengths
 * @param terminals the set T, in ascending order
 * @param value the join's length
 * @param edges the join's edges, in ascending order
 * @param proof a packing of cuts that no shorter join could cross
 */
public record MinimumJoin<N>(
    Network<N> network, Indices terminals, Rational value, Indices edges, CutPacking proof)
    implements Result<N> {}
