package org.tjoin.kit;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/** Random small graphs, and answers about them straight from the definitions. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns a random multigraph, which may have loops, parallel edges and isolated nodes. */
  public static Graph randomGraph(Random random, int nodes, int edges) {
    return Graph.of(nodes, random.ints(2L * edges, 0, nodes).toArray());
  }

  /** Returns random amounts from 0 to a bound. */
  public static Amounts randomAmounts(Random random, int size, long most) {
    return Amounts.of(random.longs(size, 0, most + 1).toArray());
  }

  /** Returns a random even set of at least two nodes, in ascending order. */
  public static Indices randomTerminals(Random random, int nodes) {
    int count = 2 + 2 * random.nextInt(nodes / 2);
    return Indices.of(random.ints(0, nodes).distinct().limit(count).sorted().toArray());
  }

  /** Returns the least capacity of a T-cut, by trying every set of nodes. */
  public static BigInteger minimumTCut(Graph graph, Amounts capacities, Indices terminals) {
    int mask = terminals.stream().mapToInt(node -> 1 << node).sum();
    return minimumCut(graph, capacities, side -> Integer.bitCount(side & mask) % 2 == 1);
  }

  /**
   * Returns the least capacity of a cut around a set of nodes, given as bits, that passes a test.
   */
  public static BigInteger minimumCut(Graph graph, Amounts capacities, IntPredicate allowed) {
    int nodes = graph.nodeCount();
    return IntStream.range(0, 1 << nodes)
        .filter(allowed)
        .mapToObj(side -> graph.edgesLeaving(Indices.where(nodes, node -> (side >> node & 1) == 1)))
        .map(capacities::sum)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
