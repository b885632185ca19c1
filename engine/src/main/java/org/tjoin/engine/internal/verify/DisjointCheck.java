package org.tjoin.engine.internal.verify;

import java.util.List;
import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.DisjointJoins;
import org.tjoin.api.result.DisjointJoins.Proof;
import org.tjoin.api.result.WeightedJoin;

/** Checks a family of disjoint joins. That a search was exhaustive is more than it can check. */
public final class DisjointCheck {
  private DisjointCheck() {}

  /** Returns the first reason why some joins are no k-disjoint family, if there is one. */
  public static Optional<String> firstViolation(
      Network<?> network, Indices terminals, long k, List<WeightedJoin> joins) {
    Rational size = joins.stream().map(WeightedJoin::weight).reduce(Rational.ZERO, Rational::add);
    return Violation.in(() -> requireFamily(network, terminals, k, joins, size));
  }

  static void requireOptimal(DisjointJoins<?> result) {
    require(result);
    if (!result.optimal()) {
      throw new Violation(
          "the family is not proved largest: its search was stopped at " + result.value());
    }
  }

  /** Requires a true result, which may say of itself that it is not optimal. */
  static void require(DisjointJoins<?> result) {
    Checks.capacities(result.network());
    requireFamily(result.network(), result.terminals(), result.k(), result.joins(), result.value());
    Checks.tCut(result.network(), result.terminals(), result.cut());
    boolean meetsBound = result.value().equals(result.bound());
    if (result.proof() == Proof.BOUND && !meetsBound) {
      throw new Violation(
          "the value " + result.value() + " does not meet the cut's bound " + result.bound());
    }
    if (result.proof() == Proof.SEARCH && meetsBound) {
      throw new Violation(
          "the value " + result.value() + " is said to be below the bound, but meets it");
    }
  }

  private static void requireFamily(
      Network<?> network, Indices terminals, long k, List<WeightedJoin> joins, Rational size) {
    if (k < 1) {
      throw new Violation("k is " + k + ", which is below 1");
    }
    for (int i = 0; i < joins.size(); i++) {
      if (!joins.get(i).weight().isWhole()) {
        throw new Violation(
            "join " + i + " has the weight " + joins.get(i).weight() + ", which is not whole");
      }
    }
    Checks.packing(network, terminals, joins, size, k);
  }
}
