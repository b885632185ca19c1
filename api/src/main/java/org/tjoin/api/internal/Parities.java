package org.tjoin.api.internal;

import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/** Questions of odd and even about a graph. */
public final class Parities {
  private Parities() {}

  /** Returns the graph's connected components. */
  public static UnionFind components(Graph graph) {
    UnionFind components = new UnionFind(graph.nodeCount());
    int count = graph.nodeCount();
    for (int edge = 0; edge < graph.edgeCount() && count > 1; edge++) {
      if (components.union(graph.u(edge), graph.v(edge))) {
        count--;
      }
    }
    return components;
  }

  /** Returns whether a T-join exists: whether each component has an even number of terminals. */
  public static boolean hasJoin(Graph graph, Indices terminals) {
    UnionFind components = components(graph);
    boolean[] odd = new boolean[graph.nodeCount()];
    int oddCount = 0;
    for (int i = 0; i < terminals.size(); i++) {
      int component = components.find(terminals.at(i));
      odd[component] = !odd[component];
      oddCount += odd[component] ? 1 : -1;
    }
    return oddCount == 0;
  }
}
