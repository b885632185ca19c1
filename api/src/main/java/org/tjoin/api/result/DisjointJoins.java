package org.tjoin.api.result;

import org.tjoin.api.Network;

/**
 * A family of T-joins that uses each edge at most k times its capacity.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its capacities
 */
public record DisjointJoins<N>(Network<N> network) implements Result<N> {}
