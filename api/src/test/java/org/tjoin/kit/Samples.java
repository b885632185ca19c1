package org.tjoin.kit;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/** The graphs on which the kits try flows and cut trees. */
final class Samples {
  private Samples() {}

  /** A graph with capacities. */
  record Sample(Graph graph, Amounts capacities) {
    int nodes() {
      return graph.nodeCount();
    }
  }

  /** Returns 2 to 8 nodes, often with loops, parallel edges, zeros, ties or several components. */
  static Sample small(Random random) {
    int nodes = 2 + random.nextInt(7);
    Graph graph = BruteForce.randomGraph(random, nodes, random.nextInt(3 * nodes));
    long most = new long[] {1, 3, 10, 1_000_000}[random.nextInt(4)];
    return new Sample(graph, BruteForce.randomAmounts(random, graph.edgeCount(), most));
  }

  /** Returns a small graph whose capacities lie near the limits of doubles and longs, or beyond. */
  static Sample huge(Random random) {
    Graph graph = small(random).graph();
    int bits = new int[] {31, 53, 56, 59, 62, 64, 100, 300}[random.nextInt(8)];
    IntFunction<BigInteger> capacity =
        edge ->
            random.nextInt(4) == 0
                ? new BigInteger(random.nextInt(bits), random)
                : BigInteger.valueOf(random.nextInt(3))
                    .shiftLeft(bits - 1)
                    .add(new BigInteger(2, random));
    return new Sample(graph, Amounts.of(graph.edgeCount(), capacity));
  }

  /** Returns a graph whose edges join near or far nodes, with even or very uneven capacities. */
  static Sample medium(Random random, int nodes) {
    int reach = new int[] {2, 5, nodes}[random.nextInt(3)];
    int bits = new int[] {1, 3, 12}[random.nextInt(3)];
    int[] ends = new int[2 * (nodes + random.nextInt(3 * nodes))];
    long[] capacities = new long[ends.length / 2];
    for (int edge = 0; edge < capacities.length; edge++) {
      ends[2 * edge] = edge % nodes;
      ends[2 * edge + 1] = (edge + 1 + random.nextInt(reach)) % nodes;
      capacities[edge] = (1L << random.nextInt(bits)) + random.nextInt(bits);
    }
    return new Sample(Graph.of(nodes, ends), Amounts.of(capacities));
  }

  /** Returns the path 0, 1, 2, ..., whose middle edge has capacity 3 and the others more. */
  static Sample path(int nodes) {
    int[] ends = IntStream.range(0, 2 * nodes - 2).map(end -> (end + 1) / 2).toArray();
    long[] capacities =
        LongStream.range(0, nodes - 1).map(edge -> edge == nodes / 2 ? 3 : 4 + edge % 5).toArray();
    return new Sample(Graph.of(nodes, ends), Amounts.of(capacities));
  }

  /** Returns some distinct nodes in random order. */
  static Indices someNodes(Random random, int nodes, int count) {
    return Indices.of(random.ints(0, nodes).distinct().limit(count).toArray());
  }

  /** Returns the least cut around a node that holds none of some others, by trying all. */
  static BigInteger leastCut(Sample sample, int inside, int outsideBits) {
    return BruteForce.minimumCut(
        sample.graph(),
        sample.capacities(),
        side -> (side >> inside & 1) == 1 && (side & outsideBits) == 0);
  }
}
