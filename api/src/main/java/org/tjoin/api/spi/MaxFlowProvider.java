package org.tjoin.api.spi;

import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;

/** Finds maximum flows: the kind {@code max-flow}. */
public interface MaxFlowProvider extends Provider {
  /**
   * Returns a maximum flow with its cut.
   *
   * @param graph the graph
   * @param arcCapacities a capacity for each arc, in an array that the provider may overwrite
   * @param source a node
   * @param sink another node
   */
  Flow maxFlow(Graph graph, long[] arcCapacities, int source, int sink);

  /** Returns the largest sum of arc capacities that {@link #maxFlow} handles exactly. */
  default long largestTotal() {
    return 2 * Amounts.NARROW_TOTAL;
  }

  /**
   * Returns a maximum flow for edge capacities of any size, each usable in either direction. The
   * default is one call of {@link #maxFlow}, or beyond {@link #largestTotal} a few rounds of it,
   * from the high digits to the low ones.
   */
  default Flow undirectedFlow(Graph graph, Amounts capacities, int source, int sink) {
    return ScaledFlow.undirected(this, graph, capacities, source, sink);
  }

  /**
   * Returns a workspace for many bounded flows on one graph, at first without sinks. The default
   * calls {@link #undirectedFlow} on ever larger neighbourhoods of each source.
   *
   * @param graph the graph
   * @param capacities each edge's capacity in either direction: at least 0, of any size
   */
  default FlowWorkspace workspace(Graph graph, Amounts capacities) {
    return new NeighbourhoodFlows(this, graph, capacities);
  }
}
