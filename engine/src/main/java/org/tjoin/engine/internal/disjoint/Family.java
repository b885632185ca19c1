package org.tjoin.engine.internal.disjoint;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Packings;

/** T-joins with whole weights that fit an instance's capacities. Immutable. */
record Family(Instance instance, List<WeightedJoin> joins) {
  BigInteger size() {
    BigInteger size = BigInteger.ZERO;
    for (WeightedJoin join : joins) {
      size = size.add(join.weight().numerator());
    }
    return size;
  }

  /** Returns the instance with only the capacity that this family leaves. */
  Instance remainder() {
    BigInteger[] left = new BigInteger[instance.graph().edgeCount()];
    Arrays.setAll(left, instance.capacities()::get);
    joins.forEach(join -> subtract(left, join));
    return new Instance(
        instance.graph(), Amounts.of(left.length, edge -> left[edge]), instance.terminals());
  }

  private static void subtract(BigInteger[] capacities, WeightedJoin join) {
    for (int edge : join.edges()) {
      capacities[edge] = capacities[edge].subtract(join.weight().numerator());
    }
  }

  /** Returns this family with further joins, which fit its remainder. */
  Family plus(List<WeightedJoin> more) {
    List<WeightedJoin> all = new ArrayList<>(joins);
    all.addAll(more);
    return new Family(instance, Packings.tidy(instance.graph(), all));
  }

  /** Returns this family less some members, taken from as many different joins as can be. */
  Family minus(int members) {
    BigInteger[] copies =
        joins.stream().map(join -> join.weight().numerator()).toArray(BigInteger[]::new);
    int left = size().min(BigInteger.valueOf(members)).intValue();
    for (int turn = copies.length - 1; left > 0; turn = Math.floorMod(turn - 1, copies.length)) {
      if (copies[turn].signum() > 0) {
        copies[turn] = copies[turn].subtract(BigInteger.ONE);
        left--;
      }
    }
    return new Family(
        instance,
        IntStream.range(0, copies.length)
            .filter(i -> copies[i].signum() > 0)
            .mapToObj(i -> new WeightedJoin(Rational.of(copies[i]), joins.get(i).edges()))
            .toList());
  }

  boolean leavesAJoin() {
    Amounts left = remainder().capacities();
    return new SpanningForest(instance.graph(), edge -> left.signum(edge) > 0)
        .join(instance.terminals())
        .isPresent();
  }

  /** Returns this family with joins added greedily, until its remainder holds none. */
  Family maximal() {
    BigInteger[] left = new BigInteger[instance.graph().edgeCount()];
    Arrays.setAll(left, remainder().capacities()::get);
    List<WeightedJoin> more = new ArrayList<>();
    while (true) {
      Interrupts.check();
      Optional<BitSet> join =
          new SpanningForest(instance.graph(), edge -> left[edge].signum() > 0)
              .join(instance.terminals());
      if (join.isEmpty()) {
        return plus(more);
      }
      Indices edges = Indices.of(join.get().stream().toArray());
      BigInteger copies =
          edges.stream().map(edge -> left[edge]).min(Comparator.naturalOrder()).orElseThrow();
      more.add(new WeightedJoin(Rational.of(copies), edges));
      subtract(left, more.get(more.size() - 1));
    }
  }
}
