package org.tjoin.engine.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Proofs;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.TestInstances;
import org.tjoin.engine.internal.TestRun;
import org.tjoin.kit.BruteForce;

/** Checks each of the paper's steps alone, against every set of nodes of small graphs. */
class StepsTest {
  private static final Run RUN = new TestRun();

  private static List<Indices> tCuts(Instance instance) {
    int nodes = instance.graph().nodeCount();
    return IntStream.range(0, 1 << nodes)
        .mapToObj(bits -> Indices.where(nodes, node -> (bits >> node & 1) == 1))
        .filter(set -> set.stream().filter(instance.terminals()::contains).count() % 2 == 1)
        .toList();
  }

  private static Rational lambda(ResidualGraph g, List<Indices> cuts) {
    return cuts.stream().map(g::theta).min(Comparator.naturalOrder()).orElseThrow();
  }

  /** Returns a graph with many minimum T-cuts, crossing ones among them. */
  private static Instance withManyTies(Random random) {
    // A ring has many cuts of equal capacity, and chords let joins cross them more than once.
    int[] ends =
        IntStream.concat(IntStream.range(1, 17).map(arc -> arc / 2 % 8), random.ints(6, 0, 8))
            .toArray();
    return random.nextBoolean()
        ? TestInstances.sumOfMatchings(random, 8, 3, 1)
        : new Instance(
            Graph.of(8, ends),
            Amounts.of(11, edge -> BigInteger.valueOf(edge < 8 ? 1 + random.nextInt(2) : 1)),
            BruteForce.randomTerminals(random, 8));
  }

  @Test
  void padbergRaoFindsTheMinimumAndRespectsItsBound() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Instance instance = TestInstances.random(random);
      ResidualGraph g = new ResidualGraph(instance);
      Rational lambda = Proofs.bruteForce(instance);
      assertEquals(lambda, g.theta(PadbergRao.minimumTCut(RUN, g)));
      assertEquals(Optional.empty(), PadbergRao.minimumTCutBelow(RUN, g, lambda));
      assertEquals(
          Optional.of(lambda),
          PadbergRao.minimumTCutBelow(RUN, g, lambda.add(Rational.of(1, 3))).map(g::theta));
    }
  }

  @Test
  void alphaIsTheFirstBreakpoint() {
    Random random = new Random(2);
    int limited = 0;
    for (int round = 0; round < 100; round++) {
      Instance shape = withManyTies(random);
      Amounts capacities = Amounts.of(random.longs(shape.graph().edgeCount(), 10, 20).toArray());
      Instance instance = new Instance(shape.graph(), capacities, shape.terminals());
      ResidualGraph g = new ResidualGraph(instance);
      List<Indices> cuts = tCuts(instance);
      Rational lambda = lambda(g, cuts);
      List<Indices> joins = tJoins(g);
      Indices join = joins.get(random.nextInt(joins.size()));
      List<Rational> limits = new ArrayList<>(List.of(g.mu(join)));
      for (Indices set : cuts) {
        if (g.crossings(join, set) > 1) {
          limits.add(g.theta(set).subtract(lambda).divide(Rational.of(g.crossings(join, set) - 1)));
        }
      }
      JoinWeight weight = JoinWeight.find(RUN, g, lambda, join);
      assertEquals(Collections.min(limits), weight.alpha());
      limited += weight.limitingSet().isPresent() && weight.alpha().signum() > 0 ? 1 : 0;
    }
    assertTrue(limited > 10);
  }

  private static List<Indices> tJoins(ResidualGraph g) {
    Indices usable = g.usableEdges();
    int wanted = g.terminals().stream().mapToInt(node -> 1 << node).sum();
    int[] odd = new int[1 << usable.size()];
    List<Indices> joins = new ArrayList<>();
    for (int subset = 1; subset < odd.length; subset++) {
      int edge = usable.at(Integer.numberOfTrailingZeros(subset));
      odd[subset] =
          odd[subset & (subset - 1)] ^ (1 << g.graph().u(edge)) ^ (1 << g.graph().v(edge));
      int bits = subset;
      if (odd[subset] == wanted) {
        joins.add(usable.select(Indices.where(usable.size(), i -> (bits >> i & 1) == 1)));
      }
    }
    return joins;
  }

  /**
   * Goes through all joins. One that crosses each set of Φ once, but some minimum T-cut more often,
   * adds that cut. This takes Step 1 and the uncrossing through families of all shapes.
   */
  @Test
  void aLaminarFamilyStandsForAllMinimumCuts() {
    Random random = new Random(3);
    int uncrossed = 0;
    for (int round = 0; round < 250; round++) {
      Instance instance = withManyTies(random);
      ResidualGraph g = new ResidualGraph(instance);
      List<Indices> tight = new ArrayList<>(tCuts(instance));
      Rational lambda = lambda(g, tight);
      tight.removeIf(set -> !g.theta(set).equals(lambda));
      Collections.shuffle(tight, random);
      TightSets phi = new TightSets(8, instance.terminals());
      List<Indices> family = new ArrayList<>();
      for (Indices join : tJoins(g)) {
        Predicate<Indices> crossedOften = set -> g.crossings(join, set) > 1;
        Optional<Indices> next = tight.stream().filter(crossedOften).findFirst();
        if (next.isEmpty() || family.stream().anyMatch(crossedOften)) {
          continue;
        }
        Indices added = phi.uncrossAndAdd(next.get(), crossedOften);
        assertTrue(tight.contains(added) && crossedOften.test(added));
        family.forEach(
            set ->
                assertTrue(
                    Collections.disjoint(set, added)
                        || set.containsAll(added)
                        || added.containsAll(set)));
        uncrossed += added.equals(next.get()) || Collections.disjoint(added, next.get()) ? 0 : 1;
        family.add(added);

        Indices found = TightJoin.find(RUN, g, phi);
        assertEquals(instance.terminals(), g.graph().subgraph(found).oddNodes());
        assertTrue(g.mu(found).signum() > 0);
        family.forEach(set -> assertEquals(1, g.crossings(found, set)));
      }
    }
    assertTrue(uncrossed > 5, "uncrossed " + uncrossed);
  }

  @Test
  void anOddOverlapIsUncrossedByLemma2() {
    for (Indices crossedOften : List.of(Indices.of(3), Indices.of(1, 2, 3, 4, 5))) {
      TightSets phi = new TightSets(8, Indices.range(8));
      phi.uncrossAndAdd(Indices.of(1, 2, 3), set -> true);
      assertEquals(crossedOften, phi.uncrossAndAdd(Indices.of(3, 4, 5), crossedOften::equals));
    }
  }

  @Test
  void anEvenOverlapIsUncrossedByLemma3() {
    for (Indices crossedOften : List.of(Indices.of(1), Indices.of(4))) {
      TightSets phi = new TightSets(8, Indices.range(8));
      phi.uncrossAndAdd(Indices.of(1, 2, 3), set -> true);
      // The side with the root stands for its complement, {2, 3, 4}.
      assertEquals(
          crossedOften, phi.uncrossAndAdd(Indices.of(0, 1, 5, 6, 7), crossedOften::equals));
    }
  }

  @Test
  void tightSetsMayNestDeeply() {
    int nodes = 600;
    Graph path = Graph.of(nodes, IntStream.range(1, 2 * nodes - 1).map(arc -> arc / 2).toArray());
    Indices ends = Indices.of(0, nodes - 1);
    TightSets phi = new TightSets(nodes, ends);
    for (int first = 1; first < nodes; first++) {
      phi.uncrossAndAdd(Indices.of(IntStream.range(first, nodes).toArray()), set -> true);
    }
    Instance instance = new Instance(path, Amounts.of(nodes - 1, edge -> BigInteger.ONE), ends);
    assertEquals(Indices.range(nodes - 1), TightJoin.find(RUN, new ResidualGraph(instance), phi));
  }
}
