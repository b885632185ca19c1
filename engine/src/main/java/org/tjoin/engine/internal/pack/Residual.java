package org.tjoin.engine.internal.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;

/**
 * The paper's G - αU after a stack of steps: what is left of the capacities, of the value and of
 * the known cuts' slack. Everything is a whole number of units, and the unit can be halved.
 */
final class Residual {
  private final Graph graph;
  private final Indices terminals;
  private final long[] capacities;
  private final CutPool pool;
  private final List<Step> steps = new ArrayList<>();
  private long goal;
  private long remaining;
  private int halvings;

  /** Starts from a graph without loops, its capacities, and the edges of a minimum T-cut. */
  Residual(Graph graph, Indices terminals, long[] capacities, int[] minimumCut) {
    this.graph = graph;
    this.terminals = terminals;
    this.capacities = capacities;
    goal = capacityOf(minimumCut);
    remaining = goal;
    pool = new CutPool(graph, terminals, capacities, goal);
    pool.add(minimumCut, 0);
  }

  Graph graph() {
    return graph;
  }

  Indices terminals() {
    return terminals;
  }

  CutPool pool() {
    return pool;
  }

  long capacity(int edge) {
    return capacities[edge];
  }

  Amounts capacities() {
    return Amounts.of(capacities);
  }

  /** Returns the value that is left to pack. */
  long remaining() {
    return remaining;
  }

  long goal() {
    return goal;
  }

  int halvings() {
    return halvings;
  }

  List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** Returns the edges with at least the given capacity left. */
  Indices edgesOfWidth(long width) {
    return Indices.where(capacities.length, edge -> capacities[edge] >= width);
  }

  /** Returns the largest weight that the edges and the known cuts allow a join. */
  long weightAllowed(Indices join) {
    long weight = remaining;
    for (int i = 0; i < join.size(); i++) {
      weight = Math.min(weight, capacities[join.at(i)]);
    }
    return pool.clip(join, weight);
  }

  void take(Step step) {
    steps.add(step);
    subtract(step.join(), step.weight());
  }

  Step undo() {
    Step step = steps.remove(steps.size() - 1);
    subtract(step.join(), -step.weight());
    return step;
  }

  /** Adds a T-cut to the pool, and returns its number there. */
  int learn(int[] cut) {
    return pool.add(cut, capacityOf(cut) - remaining);
  }

  void halveUnit() {
    halvings++;
    goal *= 2;
    remaining *= 2;
    Arrays.setAll(capacities, edge -> 2 * capacities[edge]);
    steps.replaceAll(step -> new Step(step.join(), 2 * step.weight()));
    pool.halveUnit();
  }

  /** Returns a number of current units in the units of the start. */
  Rational unscaled(long units) {
    return Rational.of(units, 1L << halvings);
  }

  private void subtract(Indices join, long weight) {
    for (int i = 0; i < join.size(); i++) {
      capacities[join.at(i)] -= weight;
    }
    remaining -= weight;
    pool.charge(join, weight);
  }

  private long capacityOf(int[] edges) {
    long sum = 0;
    for (int edge : edges) {
      sum += capacities[edge];
    }
    return sum;
  }
}
