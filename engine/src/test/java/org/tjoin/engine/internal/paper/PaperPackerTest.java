package org.tjoin.engine.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.internal.IntList;
import org.tjoin.api.result.Iteration;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.api.spi.MaxFlowProvider;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Packings;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.TestRun;
import org.tjoin.kit.BruteForce;

class PaperPackerTest {
  private static final int ROUNDS = Integer.getInteger("tjoin.rounds", 2000);

  static Instance petersen() {
    IntList ends = new IntList();
    for (int i = 0; i < 5; i++) {
      for (int end : new int[] {i, (i + 1) % 5, i, i + 5, i + 5, (i + 2) % 5 + 5}) {
        ends.add(end);
      }
    }
    return new Instance(
        Graph.of(10, ends.toArray()), Amounts.of(15, edge -> BigInteger.ONE), Indices.range(10));
  }

  /** Returns a multigraph with small capacities, so that many T-cuts tie. */
  static Instance randomInstance(Random random) {
    int nodes = 2 + random.nextInt(8);
    Graph graph = BruteForce.randomGraph(random, nodes, nodes + random.nextInt(3 * nodes));
    return new Instance(
        graph,
        BruteForce.randomAmounts(random, graph.edgeCount(), random.nextBoolean() ? 3 : 50),
        BruteForce.randomTerminals(random, nodes));
  }

  private static List<Run> everyCombination() {
    List<Run> runs = new ArrayList<>();
    for (MaxFlowProvider flows : TestRun.all(MaxFlowProvider.class)) {
      for (GomoryHuProvider trees : TestRun.all(GomoryHuProvider.class)) {
        for (MatchingProvider matchings : TestRun.all(MatchingProvider.class)) {
          runs.add(new TestRun(flows, trees, matchings));
        }
      }
    }
    return runs;
  }

  /** Checks that the joins are a packing, and returns its value. */
  private static Rational feasibleValue(Instance instance, Solution solution) {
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

  private static Rational provedValue(Instance instance, Solution solution) {
    Rational value = feasibleValue(instance, solution);
    assertEquals(new ResidualGraph(instance).theta(solution.cutSide()), value);
    assertFalse(solution.stopped());
    return value;
  }

  private static Rational bruteForce(Instance instance) {
    return Rational.of(
        BruteForce.minimumTCut(instance.graph(), instance.capacities(), instance.terminals()));
  }

  @Test
  void petersenNeedsSixHalves() {
    Solution solution = PaperPacker.pack(new TestRun(), petersen(), false);
    List<WeightedJoin> joins = Packings.tidy(petersen().graph(), solution.joins());
    assertEquals(
        Collections.nCopies(6, Rational.of(1, 2)),
        joins.stream().map(WeightedJoin::weight).toList());
    assertEquals(List.of(), solution.trace());
  }

  @Test
  void matchesBruteForceUnderEveryCombinationOfProviders() {
    List<Run> runs = everyCombination();
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Instance instance = randomInstance(random);
      Run run = runs.get(round % runs.size());
      Rational expected = bruteForce(instance);
      assertEquals(expected, provedValue(instance, PaperPacker.pack(run, instance, false)));
      assertEquals(expected, provedValue(instance, PaperPacker.finish(run, instance)));
    }
  }

  @Test
  void staysExactPast64Bits() {
    List<Run> runs = everyCombination();
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS / 20; round++) {
      Instance small = randomInstance(random);
      Amounts wide =
          Amounts.of(
              small.graph().edgeCount(),
              edge -> small.capacities().get(edge).shiftLeft(100).add(new BigInteger(3, random)));
      Instance instance = new Instance(small.graph(), wide, small.terminals());
      Solution solution = PaperPacker.pack(runs.get(round % runs.size()), instance, false);
      assertEquals(bruteForce(instance), provedValue(instance, solution));
    }
  }

  /** Replays each trace against the claims of the paper's Section 3. */
  @Test
  void eachIterationEmptiesAnEdgeOrGrowsALaminarFamilyOfTightSets() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS / 2; round++) {
      Instance instance = round % 2 == 0 ? randomInstance(random) : sumOfMatchings(random, 10, 2);
      List<Iteration> trace = PaperPacker.pack(new TestRun(), instance, true).trace();
      Graph graph = instance.graph();
      assertTrue(trace.size() <= 2 * graph.nodeCount() - 1 + graph.edgeCount());
      ResidualGraph g = new ResidualGraph(instance);
      Rational lambda = bruteForce(instance);
      List<Indices> family = new ArrayList<>();
      for (Iteration step : trace) {
        for (Indices set : family) {
          assertEquals(1, g.crossings(step.join(), set));
        }
        assertEquals(step.alpha().equals(g.mu(step.join())), step.newTightSet().isEmpty());
        g = g.minus(step.alpha(), step.join());
        lambda = lambda.subtract(step.alpha());
        Indices added = step.newTightSet();
        if (!added.isEmpty()) {
          assertEquals(lambda, g.theta(added));
          assertTrue(g.crossings(step.join(), added) > 1);
          for (Indices set : family) {
            assertTrue(
                Collections.disjoint(set, added)
                    || set.containsAll(added)
                    || added.containsAll(set));
          }
          family.add(added);
        }
        assertEquals(family.size(), step.familySize());
      }
      assertEquals(Rational.ZERO, lambda);
    }
  }

  /** Returns a weighted sum of random perfect matchings, in which every node is tight. */
  private static Instance sumOfMatchings(Random random, int nodes, int heaviest) {
    IntList ends = new IntList();
    LongStream.Builder capacities = LongStream.builder();
    List<Integer> order = new ArrayList<>(Indices.range(nodes));
    for (int matching = 0; matching < 3; matching++) {
      Collections.shuffle(order, random);
      order.forEach(ends::add);
      Collections.nCopies(nodes / 2, 1 + random.nextInt(heaviest)).forEach(capacities::add);
    }
    return new Instance(
        Graph.of(nodes, ends.toArray()),
        Amounts.of(capacities.build().toArray()),
        Indices.range(nodes));
  }

  @Test
  void pairsManyTerminalsWithoutTheCompleteGraph() {
    Instance matchings = sumOfMatchings(new Random(4), 140, 3);
    provedValue(matchings, PaperPacker.finish(new TestRun(), matchings));

    // The leaves of a star all find the same nearest ones, so the search must widen.
    int leaves = 200;
    int[] ends = IntStream.range(0, 2 * leaves).map(i -> i % 2 == 0 ? leaves : i / 2).toArray();
    Instance star =
        new Instance(
            Graph.of(leaves + 1, ends),
            Amounts.of(leaves, edge -> BigInteger.TWO),
            Indices.range(leaves));
    assertEquals(Rational.of(2), provedValue(star, PaperPacker.pack(new TestRun(), star, false)));
  }

  @Test
  void anInterruptLeavesTheFeasiblePackingFoundSoFar() {
    MatchingProvider blossom = new TestRun().matching();
    Set<Rational> values = new HashSet<>();
    for (int allowed = 0; ; allowed++) {
      int[] callsLeft = {allowed};
      MatchingProvider interrupting =
          new MatchingProvider() {
            @Override
            public String name() {
              return "interrupting";
            }

            @Override
            public Optional<Join> perfectMatching(Graph graph, Amounts weights) {
              if (callsLeft[0]-- == 0) {
                throw new CancellationException();
              }
              return blossom.perfectMatching(graph, weights);
            }
          };
      Solution solution = PaperPacker.pack(new TestRun(interrupting), petersen(), false);
      if (!solution.stopped()) {
        break;
      }
      values.add(feasibleValue(petersen(), solution));
    }
    assertTrue(values.size() >= 6 && !values.contains(Rational.of(3)), values::toString);
  }
}
