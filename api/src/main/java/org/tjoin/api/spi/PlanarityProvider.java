package org.tjoin.api.spi;

import java.util.Optional;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/** Tests whether graphs are planar: the kind {@code planarity}. */
public interface PlanarityProvider extends Provider {
  /**
   * Returns the edges, in ascending order, of a subdivision of K5 or K3,3, or nothing if the graph
   * is planar.
   *
   * @param graph the graph, perhaps with loops and parallel edges
   */
  Optional<Indices> kuratowskiSubdivision(Graph graph);
}
