package org.tjoin.api.result;

import org.tjoin.api.Network;

/**
 * A conjecture tried on one graph.
 *
 * @param <N> the type of the nodes
 * @param network the graph
 */
public record ConjectureTrial<N>(Network<N> network) implements Result<N> {}
