package org.tjoin.engine.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.Cut;
import org.tjoin.api.result.Iteration;
import org.tjoin.api.result.Packing;
import org.tjoin.api.result.WeightedJoin;

/** Turns what a packing method found into the form that results promise. */
public final class Packings {
  private Packings() {}

  /** Returns a solution in the network's own units, with tidy joins. */
  public static <N> Packing<N> of(Network<N> network, Indices terminals, Solution solution) {
    Rational unit = Rational.of(BigInteger.ONE, network.denominator());
    List<WeightedJoin> joins = new ArrayList<>();
    Rational value = Rational.ZERO;
    for (WeightedJoin join : tidy(network.graph(), solution.joins())) {
      Rational weight = join.weight().multiply(unit);
      joins.add(new WeightedJoin(weight, join.edges()));
      value = value.add(weight);
    }
    List<Iteration> trace = new ArrayList<>();
    for (Iteration step : solution.trace()) {
      trace.add(
          new Iteration(
              step.join(), step.alpha().multiply(unit), step.newTightSet(), step.familySize()));
    }
    return new Packing<>(
        network, terminals, value, Cut.around(network, solution.cutSide()), joins, trace);
  }

  /** Returns the joins without their cycles, equal ones merged, heaviest first. */
  public static List<WeightedJoin> tidy(Graph graph, List<WeightedJoin> joins) {
    Forests forests = new Forests(graph);
    return merged(
        joins.stream()
            .map(join -> new WeightedJoin(join.weight(), forests.withoutCycles(join.edges())))
            .toList());
  }

  /** Returns the joins with equal ones merged, heaviest first. */
  public static List<WeightedJoin> merged(List<WeightedJoin> joins) {
    Map<Indices, Rational> weights = new LinkedHashMap<>();
    joins.forEach(join -> weights.merge(join.edges(), join.weight(), Rational::add));
    List<WeightedJoin> merged = new ArrayList<>();
    weights.forEach((edges, weight) -> merged.add(new WeightedJoin(weight, edges)));
    merged.sort(Comparator.comparing(WeightedJoin::weight).reversed());
    return merged;
  }
}
