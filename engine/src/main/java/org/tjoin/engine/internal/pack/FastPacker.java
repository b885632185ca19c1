package org.tjoin.engine.internal.pack;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.tjoin.api.Amounts;
import org.tjoin.api.Rational;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.paths.PathPacker;

/** The fast method: picks the route that suits an instance's terminals and numbers. */
public final class FastPacker {
  private FastPacker() {}

  /** Returns an optimal packing with a minimum T-cut, or what was found before an interrupt. */
  public static Solution pack(Run run, Instance instance) {
    if (instance.terminals().size() == 2) {
      return PathPacker.pack(run, instance);
    }
    // A coarser unit means fewer joins.
    Amounts capacities = instance.capacities();
    BigInteger unit = commonDivisor(capacities);
    if (unit.compareTo(BigInteger.ONE) <= 0) {
      return pack(run, instance, NarrowPacker.Aim.OPTIMAL);
    }
    Amounts units = Amounts.of(capacities.size(), edge -> capacities.get(edge).divide(unit));
    Solution solution =
        pack(
            run,
            new Instance(instance.graph(), units, instance.terminals()),
            NarrowPacker.Aim.OPTIMAL);
    List<WeightedJoin> joins =
        solution.joins().stream()
            .map(join -> new WeightedJoin(join.weight().multiply(Rational.of(unit)), join.edges()))
            .toList();
    return new Solution(solution.cutSide(), joins, List.of(), solution.stopped());
  }

  private static Solution pack(Run run, Instance instance, NarrowPacker.Aim aim) {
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
    Solution solution = pack(run, instance, NarrowPacker.Aim.WHOLE);
    List<WeightedJoin> joins = new ArrayList<>();
    for (WeightedJoin join : solution.joins()) {
      BigInteger floor = join.weight().numerator().divide(join.weight().denominator());
      if (floor.signum() > 0) {
        joins.add(new WeightedJoin(Rational.of(floor), join.edges()));
      }
    }
    return new Solution(solution.cutSide(), joins, List.of(), solution.stopped());
  }

  private static BigInteger commonDivisor(Amounts capacities) {
    BigInteger divisor = BigInteger.ZERO;
    for (int edge = 0; edge < capacities.size() && !divisor.equals(BigInteger.ONE); edge++) {
      divisor = divisor.gcd(capacities.get(edge));
    }
    return divisor;
  }
}
