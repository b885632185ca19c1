package org.tjoin.api.spi;

import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;

/**
 * A tree on the parts of a partition of a graph's nodes. Removing a tree edge splits the nodes into
 * the two sides of a cut. Parts are numbered from the root, 0, and a parent precedes its children.
 *
 * @param partOf each node's part
 * @param parents each part's parent; -1 for the root
 * @param capacities for each part, the capacity of the cut around it and its descendants; 0 for the
 *     root
 */
public record CutTree(Indices partOf, Indices parents, Amounts capacities) {
  /** Returns the number of parts. */
  public int partCount() {
    return parents.size();
  }

  /** Returns the nodes of a part and its descendants, in ascending order. */
  public Indices side(int part) {
    boolean[] below = new boolean[partCount()];
    below[part] = true;
    for (int later = part + 1; later < below.length; later++) {
      below[later] = below[parents.at(later)];
    }
    return Indices.where(partOf.size(), node -> below[partOf.at(node)]);
  }
}
