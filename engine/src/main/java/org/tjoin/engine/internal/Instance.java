package org.tjoin.engine.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.internal.Sums;
import org.tjoin.api.result.WeightedJoin;

/**
 * A problem in whole numbers, as the algorithms see it.
 *
 * @param capacities at least 0 each
 * @param terminals ascending, distinct, at least two and even in number
 */
public record Instance(Graph graph, Amounts capacities, Indices terminals) {
  /** Returns this instance with a function applied to each capacity. */
  public Instance mapCapacities(UnaryOperator<BigInteger> change) {
    return new Instance(
        graph,
        Amounts.of(capacities.size(), edge -> change.apply(capacities.get(edge))),
        terminals);
  }

  /** Returns the capacity of the cut around some nodes. */
  public BigInteger capacityAround(Indices side) {
    return capacities.sum(graph.edgesLeaving(side));
  }

  /** Returns what some joins of whole weight leave of this instance. */
  public Instance minus(List<WeightedJoin> joins) {
    BigInteger[] left = new BigInteger[capacities.size()];
    Arrays.setAll(left, capacities::get);
    for (WeightedJoin join : joins) {
      for (int edge : join.edges().toIntArray()) {
        left[edge] = left[edge].subtract(join.weight().numerator());
      }
    }
    return new Instance(graph, Amounts.of(left.length, edge -> left[edge]), terminals);
  }

  /** Returns the terminal with the lightest star, which is a first bound on any packing. */
  public Indices lightestTerminal() {
    return Indices.of(Collections.min(terminals, Sums.ofStars(graph, capacities)::compare));
  }
}
