package org.tjoin.kit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/** Cubic graphs to search in, and largest families of T-joins straight from the definition. */
public final class WholeFamilies {
  private WholeFamilies() {}

  /** Returns the Petersen graph. */
  public static Graph petersen() {
    return Graph.of(
        10,
        IntStream.range(0, 5)
            .flatMap(i -> IntStream.of(i, (i + 1) % 5, i, i + 5, i + 5, (i + 2) % 5 + 5))
            .toArray());
  }

  /** Returns the flower graph on four nodes a petal. It has no 3-edge-colouring if they are odd. */
  public static Graph flower(int petals) {
    IntStream.Builder ends = IntStream.builder();
    for (int petal = 0; petal < petals; petal++) {
      int centre = 4 * petal;
      int next = 4 * ((petal + 1) % petals);
      for (int leaf = 1; leaf <= 3; leaf++) {
        int twisted = next == 0 && leaf > 1 ? 5 - leaf : leaf;
        ends.add(centre).add(centre + leaf).add(centre + leaf).add(next + twisted);
      }
    }
    return Graph.of(4 * petals, ends.build().toArray());
  }

  /** Returns a random cubic multigraph, which may have loops, bridges and several components. */
  public static Graph randomCubic(Random random, int nodes) {
    return Graph.of(
        nodes,
        random.ints(0, 3 * nodes).distinct().limit(3L * nodes).map(end -> end / 3).toArray());
  }

  /** Returns the same amount for each edge. */
  public static Amounts uniform(Graph graph, BigInteger amount) {
    return Amounts.of(graph.edgeCount(), edge -> amount);
  }

  /** Returns whether the nodes of odd degree in some edges are exactly the terminals. */
  public static boolean isJoin(Graph graph, Indices edges, Indices terminals) {
    return graph.subgraph(edges).oddNodes().equals(terminals);
  }

  /** Returns the most T-joins that fit small allowances, on a graph of up to about 16 edges. */
  public static int largestSize(Graph graph, Amounts allowances, Indices terminals) {
    int wanted = terminals.stream().mapToInt(node -> 1 << node).sum();
    int[] odd = new int[1 << graph.edgeCount()];
    List<Integer> joins = new ArrayList<>();
    for (int set = 1; set < odd.length; set++) {
      int edge = Integer.numberOfTrailingZeros(set);
      int edges = set;
      odd[set] = odd[set & (set - 1)] ^ (1 << graph.u(edge)) ^ (1 << graph.v(edge));
      if (odd[set] == wanted && joins.stream().noneMatch(join -> (join & edges) == join)) {
        joins.add(set);
      }
    }
    return largestSize(joins, allowances.toLongArray(), new HashMap<>());
  }

  private static int largestSize(List<Integer> joins, long[] room, Map<Amounts, Integer> known) {
    Amounts key = Amounts.of(room);
    Integer cached = known.get(key);
    if (cached != null) {
      return cached;
    }
    int best = 0;
    for (int join : joins) {
      long[] left = room.clone();
      boolean fits = true;
      for (int edge = 0; edge < left.length; edge++) {
        left[edge] -= join >> edge & 1;
        fits &= left[edge] >= 0;
      }
      best = fits ? Math.max(best, 1 + largestSize(joins, left, known)) : best;
    }
    known.put(key, best);
    return best;
  }
}
