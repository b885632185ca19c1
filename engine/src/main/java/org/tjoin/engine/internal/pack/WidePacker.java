package org.tjoin.engine.internal.pack;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.paper.PaperPacker;

/**
 * Packs capacities of any size in rounds of 64-bit instances.
 *
 * <p>A round packs the capacities' leading bits. Rounding them moved no cut's slack up by more than
 * d, the number of edges in the round's minimum cut. A join that crosses a cut more than once costs
 * it at least twice its weight, so with d less weight on each join no true slack is overdrawn. The
 * round keeps one unit less still: each of its joins can then be part of an optimal packing of what
 * remains, so it crosses that graph's minimum T-cuts once, and they are minimum in this graph too.
 */
final class WidePacker {
  private final Run run;
  private final Instance instance;
  private final BigInteger[] left;
  private final List<WeightedJoin> joins = new ArrayList<>();

  private WidePacker(Run run, Instance instance) {
    this.run = run;
    this.instance = instance;
    left = new BigInteger[instance.graph().edgeCount()];
    Arrays.setAll(left, instance.capacities()::get);
  }

  static Solution pack(Run run, Instance instance, NarrowPacker.Aim aim) {
    return new WidePacker(run, instance).pack(aim);
  }

  private Solution pack(NarrowPacker.Aim aim) {
    BigInteger bound = capacityLeft(NarrowPacker.lightestTerminal(instance));
    while (true) {
      // An edge wider than some T-cut is in no minimum one, and cannot be filled.
      BigInteger ceiling = bound.add(BigInteger.ONE);
      Amounts capped = Amounts.of(left.length, edge -> left[edge].min(ceiling));
      int shift =
          capped.total().bitLength() - Long.numberOfTrailingZeros(NarrowPacker.LARGEST_TOTAL);
      if (shift <= 0) {
        return with(NarrowPacker.pack(run, withCapacities(capped), aim));
      }
      Amounts leading = Amounts.of(left.length, edge -> capped.get(edge).shiftRight(shift));
      Solution round = NarrowPacker.pack(run, withCapacities(leading), NarrowPacker.Aim.COARSE);
      keep(round, shift);
      if (round.stopped()) {
        return new Solution(round.cutSide(), joins, List.of(), true);
      }
      BigInteger lower = capacityLeft(round.cutSide());
      if (lower.bitLength() >= bound.bitLength()) {
        return with(
            PaperPacker.finish(run, withCapacities(Amounts.of(left.length, edge -> left[edge]))));
      }
      bound = lower;
    }
  }

  private void keep(Solution round, int shift) {
    long margin = instance.graph().edgesLeaving(round.cutSide()).size() + 1L;
    for (WeightedJoin join : round.joins()) {
      BigInteger weight =
          join.weight().numerator().subtract(BigInteger.valueOf(margin)).shiftLeft(shift);
      if (weight.signum() > 0) {
        joins.add(new WeightedJoin(Rational.of(weight), join.edges()));
        for (int edge : join.edges().toIntArray()) {
          left[edge] = left[edge].subtract(weight);
        }
      }
    }
  }

  private BigInteger capacityLeft(Indices side) {
    return instance.graph().edgesLeaving(side).stream()
        .map(edge -> left[edge])
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private Instance withCapacities(Amounts capacities) {
    return new Instance(instance.graph(), capacities, instance.terminals());
  }

  private Solution with(Solution rest) {
    joins.addAll(rest.joins());
    return new Solution(rest.cutSide(), joins, List.of(), rest.stopped());
  }
}
