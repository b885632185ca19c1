package org.tjoin.engine.internal.paper;

import java.math.BigInteger;
import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.spi.CutTree;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.engine.internal.OddEdges;
import org.tjoin.engine.internal.Run;

/**
 * Minimum T-cuts, as in the paper's Section 2: among the edges of a Gomory-Hu cut tree that split T
 * oddly, the lightest gives one. It costs one tree, which is |T| - 1 maximum flows.
 */
final class PadbergRao {
  private PadbergRao() {}

  /** Returns one side of a minimum T-cut. */
  static Indices minimumTCut(Run run, ResidualGraph g) {
    Indices edges = g.usableEdges();
    CutTree tree =
        run.gomoryHu()
            .cutTree(
                g.graph().subgraph(edges),
                g.numerators().select(edges),
                g.terminals(),
                run.maxFlow());
    return OddEdges.lightestSide(tree, g.terminals())
        .orElseThrow(() -> run.blame(GomoryHuProvider.class, "its tree separates no terminals"));
  }

  /**
   * Returns one side of a minimum T-cut if its capacity is below a bound. The tree's heavier edges
   * cannot matter, so the provider need not find them.
   */
  static Optional<Indices> minimumTCutBelow(Run run, ResidualGraph g, Rational bound) {
    if (bound.signum() <= 0) {
      return Optional.empty();
    }
    Rational scaled = bound.multiply(Rational.of(g.denominator()));
    BigInteger roundedUp =
        scaled
            .numerator()
            .subtract(BigInteger.ONE)
            .divide(scaled.denominator())
            .add(BigInteger.ONE);
    Indices edges = g.usableEdges();
    CutTree tree =
        run.gomoryHu()
            .cutsBelow(
                g.graph().subgraph(edges),
                g.numerators().select(edges),
                g.terminals(),
                roundedUp,
                run.maxFlow());
    return OddEdges.lightestSide(tree, g.terminals());
  }
}
