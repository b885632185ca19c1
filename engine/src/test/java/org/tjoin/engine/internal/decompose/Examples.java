package org.tjoin.engine.internal.decompose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/** Networks to decompose. */
public final class Examples {
  private Examples() {}

  /** Returns a graph with an edge of value 1 for each word of two letters. */
  public static Network<String> unitGraph(String edges) {
    Network.Builder<String> builder = Network.builder();
    for (int at = 0; at < edges.length(); at += 3) {
      builder.addEdge(edges.substring(at, at + 1), edges.substring(at + 1, at + 2), 1);
    }
    return builder.build();
  }

  /** Returns a matrix as rows against columns. */
  public static Network<String> matrix(long[][] entries) {
    Network.Builder<String> builder = Network.builder();
    for (int row = 0; row < entries.length; row++) {
      for (int column = 0; column < entries[row].length; column++) {
        builder.addEdge("row " + row, "column " + column, entries[row][column]);
      }
    }
    return builder.build();
  }

  /** Returns a sum of random matchings with loops, whose weights have up to so many bits. */
  public static Network<Integer> sumOfMatchings(Random random, int nodes, int count, int bits) {
    Map<List<Integer>, Rational> pairs = new LinkedHashMap<>();
    List<Integer> order = new ArrayList<>(Indices.range(nodes));
    for (int matching = 0; matching < count; matching++) {
      Collections.shuffle(order, random);
      Rational weight = Rational.of(new BigInteger(bits, random).add(BigInteger.ONE));
      for (int at = 0; at < nodes; ) {
        int u = order.get(at++);
        int v = at == nodes || random.nextInt(10) == 0 ? u : order.get(at++);
        pairs.merge(List.of(Math.min(u, v), Math.max(u, v)), weight, Rational::add);
      }
    }
    Network.Builder<Integer> builder = Network.builder();
    pairs.forEach((pair, value) -> builder.addEdge(pair.get(0), pair.get(1), value));
    return builder.build();
  }

  /** Returns a sum of random permutations with weights up to a bound. */
  public static Network<String> sumOfPermutations(Random random, int order, int count, int most) {
    long[][] entries = new long[order][order];
    List<Integer> columns = new ArrayList<>(Indices.range(order));
    for (int permutation = 0; permutation < count; permutation++) {
      Collections.shuffle(columns, random);
      int weight = 1 + random.nextInt(most);
      for (int row = 0; row < order; row++) {
        entries[row][columns.get(row)] += weight;
      }
    }
    return matrix(entries);
  }
}
