package org.tjoin.engine.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tjoin.engine.internal.Proofs.bruteForce;
import static org.tjoin.engine.internal.Proofs.feasibleValue;
import static org.tjoin.engine.internal.Proofs.provedValue;
import static org.tjoin.engine.internal.TestInstances.petersen;
import static org.tjoin.engine.internal.TestInstances.sumOfMatchings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.api.result.Iteration;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Packings;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.TestInstances;
import org.tjoin.engine.internal.TestRun;

class PaperPackerTest {
  private static final int ROUNDS = Integer.getInteger("tjoin.rounds", 2000);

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
    List<Run> runs = TestRun.everyCombination();
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Instance instance = TestInstances.random(random);
      Run run = runs.get(round % runs.size());
      Rational expected = bruteForce(instance);
      assertEquals(expected, provedValue(instance, PaperPacker.pack(run, instance, false)));
      assertEquals(expected, provedValue(instance, PaperPacker.finish(run, instance)));
    }
  }

  @Test
  void staysExactPast64Bits() {
    List<Run> runs = TestRun.everyCombination();
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS / 20; round++) {
      Instance instance = TestInstances.widened(TestInstances.random(random), 100, random);
      Solution solution = PaperPacker.pack(runs.get(round % runs.size()), instance, false);
      assertEquals(bruteForce(instance), provedValue(instance, solution));
    }
  }

  /** Replays each trace against the claims of the paper's Section 3. */
  @Test
  void eachIterationEmptiesAnEdgeOrGrowsALaminarFamilyOfTightSets() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS / 2; round++) {
      Instance instance =
          round % 2 == 0 ? TestInstances.random(random) : sumOfMatchings(random, 10, 3, 2);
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

  @Test
  void pairsManyTerminalsWithoutTheCompleteGraph() {
    Instance matchings = sumOfMatchings(new Random(4), 140, 3, 3);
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
