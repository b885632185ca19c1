package org.tjoin.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.tjoin.api.Rational;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.kit.BruteForce;

/** Checks solutions against the definitions. */
public final class Proofs {
  private Proofs() {}

  /**
   * Checks that the joins are a packing and the cut is a T-cut, and returns the packing's value.
   */
  public static Rational feasibleValue(Instance instance, Solution solution) {
    Rational value = Rational.ZERO;
    Rational[] left = new Rational[instance.graph().edgeCount()];
    Arrays.setAll(left, edge -> Rational.of(instance.capacities().get(edge)));
    for (WeightedJoin join : solution.joins()) {
      assertEquals(instance.terminals(), instance.graph().subgraph(join.edges()).oddNodes());
      assertTrue(join.weight().signum() > 0);
      value = value.add(join.weight());
      for (int edge : join.edges()) {
        left[edge] = left[edge].subtract(join.weight());
        assertTrue(left[edge].signum() >= 0);
      }
    }
    assertEquals(1, solution.cutSide().stream().filter(instance.terminals()::contains).count() % 2);
    return value;
  }

  /** Checks too that the cut's capacity is the packing's value. */
  public static Rational provedValue(Instance instance, Solution solution) {
    Rational value = feasibleValue(instance, solution);
    assertEquals(cutCapacity(instance, solution), value);
    assertFalse(solution.stopped());
    return value;
  }

  public static Rational cutCapacity(Instance instance, Solution solution) {
    return Rational.of(
        instance.capacities().sum(instance.graph().edgesLeaving(solution.cutSide())));
  }

  public static Rational bruteForce(Instance instance) {
    return Rational.of(
        BruteForce.minimumTCut(instance.graph(), instance.capacities(), instance.terminals()));
  }
}
