package org.tjoin.io.internal.write;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.Tour;

/** A tour as its steps, each with the node it leaves and whether it walks its edge again. */
final class Route {
  private final int[] nodes;
  private final BitSet again = new BitSet();

  Route(Tour<?> tour) {
    Graph graph = tour.network().graph();
    BitSet walked = new BitSet();
    nodes = new int[tour.edges().size() + 1];
    nodes[0] = tour.start();
    for (int step = 0; step < tour.edges().size(); step++) {
      int edge = tour.edges().at(step);
      nodes[step + 1] = graph.u(edge) == nodes[step] ? graph.v(edge) : graph.u(edge);
      again.set(step, walked.get(edge));
      walked.set(edge);
    }
  }

  int from(int step) {
    return nodes[step];
  }

  int to(int step) {
    return nodes[step + 1];
  }

  boolean isRepeat(int step) {
    return again.get(step);
  }

  /** Returns, for each position in a list of edges, the total of their values up to and with it. */
  static IntFunction<Rational> distances(Network<?> network, Indices edges) {
    BigInteger[] totals = new BigInteger[edges.size()];
    BigInteger total = BigInteger.ZERO;
    for (int step = 0; step < totals.length; step++) {
      total = total.add(network.numerators().get(edges.at(step)));
      totals[step] = total;
    }
    return step -> Rational.of(totals[step], network.denominator());
  }
}
