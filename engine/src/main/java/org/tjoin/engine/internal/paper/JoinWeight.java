package org.tjoin.engine.internal.paper;

import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.engine.internal.Run;

/**
 * Step 2, the paper's Section 5: the largest α from 0 to μ(U) with λ(G - αU) = λ(G) - α.
 *
 * <p>As a function of α, each T-cut's capacity is a line of slope -k, where k counts U's edges in
 * the cut, and λ(G - αU) is the least of them. Newton's method goes from μ(U) down to the point
 * where that minimum leaves the line λ(G) - α. Each round has a smaller k than the one before, so
 * there are fewer than n, each with one minimum T-cut.
 *
 * @param alpha the weight
 * @param limitingSet unless α is μ(U): a minimum T-cut of G - αU that U crosses more than once
 */
record JoinWeight(Rational alpha, Optional<Indices> limitingSet) {
  static JoinWeight find(Run run, ResidualGraph g, Rational lambda, Indices join) {
    JoinWeight weight = new JoinWeight(g.mu(join), Optional.empty());
    while (weight.alpha.signum() > 0) {
      Optional<Indices> tooLight =
          PadbergRao.minimumTCutBelow(
              run, g.minus(weight.alpha, join), lambda.subtract(weight.alpha));
      if (tooLight.isEmpty()) {
        break;
      }
      int k = g.crossings(join, tooLight.get());
      Rational slack = g.theta(tooLight.get()).subtract(lambda);
      if (slack.signum() < 0 || slack.compareTo(weight.alpha.multiply(Rational.of(k - 1))) >= 0) {
        throw run.blame(GomoryHuProvider.class, "its trees contradict each other or the graph");
      }
      // Solves λ - α = θ(S) - kα. The cut that sets α is kept: the last round's may be an old one.
      weight = new JoinWeight(slack.divide(Rational.of(k - 1)), tooLight);
    }
    return weight;
  }
}
