package org.tjoin.engine.internal.verify;

import java.util.Arrays;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.MinimumJoin;

/**
 * Checks a shortest T-join: each join crosses each packed cut, so none is shorter than they weigh.
 */
final class JoinCheck {
  private JoinCheck() {}

  static void require(MinimumJoin<?> join) {
    Network<?> network = join.network();
    Graph graph = network.graph();
    Amounts lengths = network.numerators();
    new JoinParity(network, join.terminals()).require(join.edges(), "the join");
    Rational length = Rational.of(lengths.sum(join.edges()), network.denominator());
    if (!length.equals(join.value())) {
      throw new Violation(
          "the join's edges have the length " + length + ", not the stated value " + join.value());
    }
    Indices negative = Indices.where(graph.edgeCount(), edge -> lengths.signum(edge) < 0);
    boolean[] changed = join.terminals().toFlags(graph.nodeCount());
    for (int i = 0; i < negative.size(); i++) {
      changed[graph.u(negative.at(i))] ^= true;
      changed[graph.v(negative.at(i))] ^= true;
    }
    if (!Arrays.equals(changed, Checks.terminals(network, join.proof().terminals()))) {
      throw new Violation(
          "the proof is about other terminals than the join's"
              + (negative.isEmpty() ? "" : ", changed at the ends of the negative edges"));
    }
    Rational bound =
        new PackedCuts(network, join.proof(), "the proof")
            .total()
            .add(Rational.of(lengths.sum(negative), network.denominator()));
    if (!bound.equals(length)) {
      throw new Violation(
          "the join is not proved shortest: its length is "
              + length
              + ", and the cuts rule out only lengths below "
              + bound);
    }
  }
}
