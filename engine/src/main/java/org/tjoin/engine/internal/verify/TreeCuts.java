package org.tjoin.engine.internal.verify;

import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;

/**
 * The capacities of all cuts of a tree, in O(m log n) time. A graph edge crosses the cuts on the
 * tree's path between its ends. So it is added at both ends and taken twice from their lowest
 * common ancestor, and each subtree is then added up.
 */
final class TreeCuts {
  private TreeCuts() {}

  /**
   * Returns, for each part, the capacity of the cut around it and its descendants.
   *
   * @param partOf each node's part
   * @param parents each part's parent, which precedes it; part 0 is the root
   */
  static Sums capacities(Graph graph, Amounts capacities, int[] partOf, int[] parents) {
    int[] top = heavyPathTops(parents);
    Sums cuts = new Sums(parents.length, capacities);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = partOf[graph.u(edge)];
      int b = partOf[graph.v(edge)];
      if (a == b) {
        continue;
      }
      cuts.add(a, edge, 1);
      cuts.add(b, edge, 1);
      while (top[a] != top[b]) {
        // The later top cannot be an ancestor of the other path.
        if (top[a] > top[b]) {
          a = parents[top[a]];
        } else {
          b = parents[top[b]];
        }
      }
      cuts.add(Math.min(a, b), edge, -2);
    }
    for (int part = parents.length - 1; part > 0; part--) {
      cuts.addTotal(parents[part], part);
    }
    return cuts;
  }

  /** Returns the capacity of the cut around each single node. */
  static Sums stars(Graph graph, Amounts capacities) {
    Sums stars = new Sums(graph.nodeCount(), capacities);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.u(edge) != graph.v(edge)) {
        stars.add(graph.u(edge), edge, 1);
        stars.add(graph.v(edge), edge, 1);
      }
    }
    return stars;
  }

  /** Splits the tree into paths, of which O(log n) lie above any part. */
  private static int[] heavyPathTops(int[] parents) {
    int[] descendants = new int[parents.length];
    for (int part = parents.length - 1; part > 0; part--) {
      descendants[parents[part]] += descendants[part] + 1;
    }
    int[] top = new int[parents.length];
    for (int part = 1; part < parents.length; part++) {
      boolean heavy = descendants[part] + 1 > descendants[parents[part]] / 2;
      top[part] = heavy ? top[parents[part]] : part;
    }
    return top;
  }
}
