package org.tjoin.engine.internal.pack;

import java.math.BigInteger;
import java.util.List;
import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.paths.PathPacker;

/** The fast method: picks the route that suits an instance's terminals and numbers. */
public final class FastPacker {
  private FastPacker() {}

  /** A rule that suits some instances better than the loop, and so gets the first go. */
  @FunctionalInterface
  public interface Opening {
    /**
     * Returns joins of whole weight with which an optimal packing can begin. There must be none
     * unless each terminal's star is a minimum T-cut. After an interrupt they need only be
     * feasible.
     */
    List<WeightedJoin> find(Run run, Instance instance);
  }

  /** Returns an optimal packing with a minimum T-cut, or what was found before an interrupt. */
  public static Solution pack(Run run, Instance instance) {
    return pack(run, instance, (sameRun, sameInstance) -> List.of());
  }

  /** Packs an opening's joins first, and leaves the rest to the loop. */
  public static Solution pack(Run run, Instance instance, Opening opening) {
    if (instance.terminals().size() == 2) {
      return PathPacker.pack(run, instance);
    }
    Compacted compacted = Compacted.of(instance);
    // A coarser unit means fewer joins.
    BigInteger unit = commonDivisor(compacted.instance().capacities());
    Instance reduced =
        unit.equals(BigInteger.ONE)
            ? compacted.instance()
            : compacted.instance().mapCapacities(capacity -> capacity.divide(unit));
    // Where all capacities are alike, they say nothing about the joins.
    boolean alike =
        reduced.capacities().total().equals(BigInteger.valueOf(reduced.graph().edgeCount()));
    List<WeightedJoin> first = alike ? List.of() : opening.find(run, reduced);
    return compacted.restore(
        first.isEmpty()
            ? loop(run, reduced, NarrowPacker.Aim.OPTIMAL)
            : continued(run, reduced, first),
        Rational.of(unit));
  }

  private static Solution continued(Run run, Instance instance, List<WeightedJoin> first) {
    Indices star = Indices.of(instance.terminals().at(0));
    Rational value = first.stream().map(WeightedJoin::weight).reduce(Rational.ZERO, Rational::add);
    if (value.equals(Rational.of(instance.capacityAround(star)))) {
      return new Solution(star, first, List.of(), false);
    }
    if (Thread.currentThread().isInterrupted()) {
      return new Solution(star, first, List.of(), true);
    }
    Solution rest = loop(run, instance.minus(first), NarrowPacker.Aim.OPTIMAL);
    return new Solution(star, rest.joins(), List.of(), rest.stopped()).after(first);
  }

  private static Solution loop(Run run, Instance instance, NarrowPacker.Aim aim) {
    boolean narrow =
        instance.capacities().total().compareTo(BigInteger.valueOf(NarrowPacker.LARGEST_TOTAL))
            <= 0;
    return narrow ? NarrowPacker.pack(run, instance, aim) : WidePacker.pack(run, instance, aim);
  }

  /** Returns a packing with whole weights, which may fall short of its minimum T-cut. */
  public static Solution packWhole(Run run, Instance instance) {
    if (instance.terminals().size() == 2) {
      return PathPacker.pack(run, instance);
    }
    Compacted compacted = Compacted.of(instance);
    return compacted.restore(loop(run, compacted.instance(), NarrowPacker.Aim.WHOLE), Rational.ONE);
  }

  private static BigInteger commonDivisor(Amounts capacities) {
    BigInteger divisor = BigInteger.ZERO;
    for (int edge = 0; edge < capacities.size() && !divisor.equals(BigInteger.ONE); edge++) {
      divisor = divisor.gcd(capacities.get(edge));
    }
    return divisor.max(BigInteger.ONE);
  }
}
