package org.tjoin.engine.internal.disjoint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/**
 * A breadth-first forest of some of a graph's edges. It holds one T-join if those edges hold any.
 */
final class SpanningForest {
  private final Graph graph;
  private final int[] order;

  /** The arc from each node to its parent, or -1 at a root. */
  private final int[] arcUp;

  SpanningForest(Graph graph, IntPredicate usable) {
    this.graph = graph;
    order = new int[graph.nodeCount()];
    arcUp = new int[graph.nodeCount()];
    Arrays.fill(arcUp, -1);
    BitSet seen = new BitSet();
    int size = 0;
    int root = 0;
    for (int next = 0; next < order.length; next++) {
      if (next == size) {
        root = seen.nextClearBit(root);
        seen.set(root);
        order[size++] = root;
      }
      for (int i = 0; i < graph.degree(order[next]); i++) {
        int arc = graph.arc(order[next], i);
        if (!seen.get(graph.head(arc)) && usable.test(arc / 2)) {
          seen.set(graph.head(arc));
          arcUp[graph.head(arc)] = arc ^ 1;
          order[size++] = graph.head(arc);
        }
      }
    }
  }

  boolean has(int edge) {
    return arcUp[graph.u(edge)] == 2 * edge || arcUp[graph.v(edge)] == 2 * edge + 1;
  }

  /** Returns the forest's T-join, unless a tree has an odd number of the terminals. */
  Optional<BitSet> join(Indices terminals) {
    boolean[] odd = terminals.toFlags(order.length);
    BitSet edges = new BitSet();
    for (int i = order.length - 1; i >= 0; i--) {
      if (odd[order[i]]) {
        int arc = arcUp[order[i]];
        if (arc < 0) {
          return Optional.empty();
        }
        edges.set(arc / 2);
        odd[graph.head(arc)] ^= true;
      }
    }
    return Optional.of(edges);
  }

  /** Returns the cycle that a usable edge outside the forest closes, unless it is a loop. */
  BitSet cycle(int chord) {
    BitSet edges = join(Indices.of(graph.u(chord), graph.v(chord))).orElseThrow();
    edges.set(chord);
    return edges;
  }
}
