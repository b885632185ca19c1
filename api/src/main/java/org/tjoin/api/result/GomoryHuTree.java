package org.tjoin.api.result;

import java.util.List;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A Gomory-Hu cut tree. The least capacity on the tree's path between two terminals is that of
 * their minimum cut, and removing that tree edge splits the nodes into the cut's sides.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its capacities
 * @param terminals the nodes that the tree spans, in ascending order
 * @param edges the tree's edges
 * @param homes for each node, the terminal whose side it takes in every cut; a terminal's is itself
 */
public record GomoryHuTree<N>(
    Network<N> network, Indices terminals, List<Edge> edges, Indices homes) implements Result<N> {
  /** Copies the list. */
  public GomoryHuTree {
    edges = List.copyOf(edges);
  }

  /**
   * An edge of the tree, which need not be one of the graph.
   *
   * @param u a terminal
   * @param v another terminal
   * @param capacity the capacity of a minimum cut between them
   */
  public record Edge(int u, int v, Rational capacity) {}
}
