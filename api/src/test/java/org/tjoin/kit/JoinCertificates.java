package org.tjoin.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Optional;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.OddSets;

/** Checks matchings, T-joins and their duals against the definitions. */
final class JoinCertificates {
  private JoinCertificates() {}

  /** Checks that edges ascend, hold no loop, and have odd degree exactly at the terminals. */
  static void assertJoin(Graph graph, Indices terminals, Indices edges) {
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.at(i);
      assertTrue(edge >= 0 && edge < graph.edgeCount(), "an edge is not in the graph");
      assertTrue(i == 0 || edges.at(i - 1) < edge, "the edges do not ascend");
      assertTrue(graph.u(edge) != graph.v(edge), "the edges hold a loop");
    }
    assertEquals(terminals, graph.subgraph(edges).oddNodes(), "the nodes of odd degree");
  }

  static void assertPerfectMatching(Graph graph, Indices edges) {
    assertJoin(graph, Indices.range(graph.nodeCount()), edges);
    assertEquals(graph.nodeCount(), 2 * edges.size(), "twice the edges of a perfect matching");
  }

  /**
   * Checks that odd sets overload no edge and weigh as much as the join.
   *
   * @param matching whether single nodes may have negative weights, and any set a weight of 0
   */
  static void assertProof(
      Graph graph, Amounts lengths, Indices terminals, Join join, boolean matching) {
    assertTrue(join.duals().isPresent(), "the duals are missing");
    OddSets duals = join.duals().get();
    Amounts weights = duals.doubledWeights();
    int sets = weights.size();
    assertEquals(graph.nodeCount(), duals.innermost().size(), "the nodes in the duals");
    assertEquals(sets, duals.parents().size(), "the parents in the duals");
    // The whole graph is set number `sets`.
    int[] parents = duals.parents().stream().mapToInt(set -> set < 0 ? sets : set).toArray();
    int[] innermost = duals.innermost().stream().mapToInt(set -> set < 0 ? sets : set).toArray();
    int[] held = new int[sets + 1];
    terminals.forEach(node -> held[innermost[node]]++);
    for (int set = 0; set < sets; set++) {
      assertTrue(parents[set] > set, "a set follows its parent");
      assertEquals(1, held[set] % 2, "the parity of a set's terminals");
      assertTrue(
          weights.signum(set) > 0 || (matching && (held[set] == 1 || weights.signum(set) == 0)),
          "a set's weight is too low");
      held[parents[set]] += held[set];
    }
    BigInteger[] depths = new BigInteger[sets + 1];
    depths[sets] = BigInteger.ZERO;
    for (int set = sets - 1; set >= 0; set--) {
      depths[set] = depths[parents[set]].add(weights.get(set));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int first = innermost[graph.u(edge)];
      int second = innermost[graph.v(edge)];
      BigInteger load = depths[first].add(depths[second]);
      while (first != second) {
        int lower = Math.min(first, second);
        first = Math.max(first, second);
        second = parents[lower];
      }
      assertTrue(
          load.subtract(depths[first].shiftLeft(1)).compareTo(lengths.get(edge).shiftLeft(1)) <= 0,
          "the duals overload an edge");
    }
    assertEquals(lengths.sum(join.edges()).shiftLeft(1), weights.total(), "the duals' total");
  }

  /** Returns the least weight of a perfect matching, by trying all of them. */
  static Optional<BigInteger> lightestMatching(Graph graph, Amounts weights) {
    return lightest(graph, weights, Indices.range(graph.nodeCount()), true);
  }

  /** Returns the least length of a T-join, by trying all sets of odd nodes edge by edge. */
  static Optional<BigInteger> shortestJoin(Graph graph, Amounts lengths, Indices terminals) {
    return lightest(graph, lengths, terminals, false);
  }

  private static Optional<BigInteger> lightest(
      Graph graph, Amounts lengths, Indices terminals, boolean disjoint) {
    BigInteger[] best = new BigInteger[1 << graph.nodeCount()];
    best[0] = BigInteger.ZERO;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int ends = (1 << graph.u(edge)) ^ (1 << graph.v(edge));
      BigInteger[] before = best.clone();
      for (int odd = 0; odd < best.length; odd++) {
        if (before[odd] != null && !(disjoint && (odd & ends) != 0)) {
          BigInteger length = before[odd].add(lengths.get(edge));
          best[odd ^ ends] = best[odd ^ ends] == null ? length : length.min(best[odd ^ ends]);
        }
      }
    }
    return Optional.ofNullable(best[terminals.stream().mapToInt(node -> 1 << node).sum()]);
  }
}
