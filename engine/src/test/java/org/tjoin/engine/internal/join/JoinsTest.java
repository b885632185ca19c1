package org.tjoin.engine.internal.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tjoin.api.Amounts;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.MinimumJoin;
import org.tjoin.api.result.Tour;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.engine.NoSolutionException;
import org.tjoin.engine.TourOptions;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.TestRun;
import org.tjoin.engine.internal.verify.Verifier;
import org.tjoin.kit.BruteForce;

class JoinsTest {
  static List<MatchingProvider> providers() {
    List<MatchingProvider> all = new ArrayList<>(TestRun.all(MatchingProvider.class));
    all.add(new Bare(new TestRun().matching()));
    return all;
  }

  @ParameterizedTest
  @MethodSource("providers")
  void joinsWithNegativeLengthsMatchBruteForce(MatchingProvider provider) {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int nodes = 2 + random.nextInt(6);
      Graph graph = BruteForce.randomGraph(random, nodes, random.nextInt(10));
      Network<Integer> network = network(graph, random.longs(graph.edgeCount(), -4, 9).toArray());
      Indices terminals = round % 9 == 0 ? Indices.of() : BruteForce.randomTerminals(random, nodes);
      Optional<Rational> best = shortestJoin(network, terminals);
      if (best.isEmpty()) {
        assertThatThrownBy(() -> Joins.minimumJoin(new TestRun(provider), network, terminals))
            .isInstanceOf(NoSolutionException.class);
        continue;
      }
      MinimumJoin<Integer> join = Joins.minimumJoin(new TestRun(provider), network, terminals);
      assertThat(join.value()).isEqualTo(best.get());
      assertThat(Verifier.firstViolation(join)).isEmpty();
      assertThat(join.proof().cuts())
          .hasSizeLessThan(2 * nodes)
          .allMatch(cut -> cut.weight().add(cut.weight()).isWhole());
    }
  }

  @ParameterizedTest
  @MethodSource("providers")
  void evenCyclesGiveWholeCuts(MatchingProvider provider) {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Graph graph = connected(random, 2 + random.nextInt(20), random.nextInt(20));
      long[] lengths = new long[graph.edgeCount()];
      Arrays.setAll(lengths, e -> 2L * random.nextInt(-1, 3) + (graph.u(e) + graph.v(e)) % 2);
      Indices terminals = BruteForce.randomTerminals(random, graph.nodeCount());
      MinimumJoin<Integer> join =
          Joins.minimumJoin(new TestRun(provider), network(graph, lengths), terminals);
      assertThat(Verifier.firstViolation(join)).isEmpty();
      assertThat(join.proof().cuts()).allMatch(cut -> cut.weight().isWhole());
    }
  }

  @ParameterizedTest
  @MethodSource("providers")
  void toursMatchBruteForceForEveryChoiceOfEnds(MatchingProvider provider) {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      int nodes = 1 + random.nextInt(6);
      Graph graph = connected(random, nodes, random.nextInt(4));
      Network<Integer> network = network(graph, random.longs(graph.edgeCount(), 0, 6).toArray());
      int start = random.nextInt(nodes);
      int end = random.nextInt(nodes);
      Indices any = Indices.range(nodes);
      TourOptions<Integer> closed = TourOptions.closed();
      TourOptions<Integer> open = TourOptions.open();
      assertTour(provider, network, closed.withStart(start), Indices.of(start), Indices.of(start));
      assertTour(
          provider,
          network,
          closed.withStart(start).withEnd(end),
          Indices.of(start),
          Indices.of(end));
      assertTour(provider, network, closed.withEnd(end), any, Indices.of(end));
      assertTour(provider, network, open.withStart(start), Indices.of(start), any);
      assertTour(provider, network, open, any, any);
    }
  }

  @Test
  void largerOpenToursOnWideFractionsAreProved() {
    Random random = new Random(4);
    for (int round = 0; round < 40; round++) {
      Graph graph = connected(random, 200, 10 * round);
      int bits = round % 2 == 0 ? 3 : 100;
      Amounts lengths = Amounts.of(graph.edgeCount(), edge -> new BigInteger(bits, random));
      Network<Integer> network = Network.of(Indices.range(200), graph, lengths, BigInteger.TEN);
      TourOptions<Integer> open = TourOptions.open();
      Tour<Integer> tour =
          Joins.tour(new TestRun(), network, round % 3 == 0 ? open.withStart(7) : open);
      assertThat(tour.freeEnds()).isTrue();
      assertThat(Verifier.firstViolation(tour)).isEmpty();
    }
  }

  @Test
  void severalComponentsAreRefusedOrNarrowed() {
    Network<Integer> network = network(Graph.of(7, 1, 2, 3, 4, 4, 5, 6, 6), 9, 1, 2, 1);
    TourOptions<Integer> largest = TourOptions.<Integer>closed().withLargestComponent();
    assertThatThrownBy(() -> Joins.tour(new TestRun(), network, TourOptions.closed()))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("3 components, of 2, 1 and 1 edge; --largest-component");
    Tour<Integer> tour = Joins.tour(new TestRun(), network, largest);
    assertThat(tour.nodes()).containsExactly(3, 4, 5, 4, 3);
    assertThat(tour.partial()).isTrue();
    assertThat(Verifier.firstViolation(tour)).isEmpty();
    assertThatThrownBy(() -> Joins.tour(new TestRun(), network, largest.withStart(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot start at '1', which lies outside the largest component");
    assertThatThrownBy(() -> Joins.tour(new TestRun(), network, largest.withEnd(0)))
        .hasMessageContaining("cannot end at '0', which has no edges");
  }

  @Test
  void isolatedNodesAreIgnored() {
    Tour<Integer> tour =
        Joins.tour(new TestRun(), network(Graph.of(4, 1, 2), 5), TourOptions.closed());
    assertThat(tour.nodes()).containsExactly(1, 2, 1);
    assertThat(tour.partial()).isFalse();
  }

  @Test
  void aMissingJoinNamesItsComponent() {
    Network<Integer> network = network(Graph.of(4, 0, 1, 2, 3), 1, 1);
    assertThatThrownBy(() -> Joins.minimumJoin(new TestRun(), network, Indices.of(1, 2)))
        .hasMessageContaining("the component of '1' has 2 nodes and 1 terminal,");
  }

  @Test
  void aLengthPastTheProvidersLimitNamesTheRemedy() {
    Run run = new TestRun(new Bare(new TestRun().matching()));
    Network<Integer> network = network(Graph.of(2, 0, 1), 1L << 50);
    assertThatThrownBy(() -> Joins.minimumJoin(run, network, Indices.of(0, 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'bare'", "providers.matching");
  }

  private static void assertTour(
      MatchingProvider provider,
      Network<Integer> network,
      TourOptions<Integer> options,
      Indices starts,
      Indices ends) {
    Graph graph = network.graph();
    List<Rational> repeats = new ArrayList<>();
    for (int start : starts) {
      for (int end : ends) {
        Indices terminals =
            Indices.where(
                graph.nodeCount(), v -> (graph.degree(v) % 2 == 1) ^ (v == start) ^ (v == end));
        repeats.add(shortestJoin(network, terminals).orElseThrow());
      }
    }
    Tour<Integer> tour = Joins.tour(new TestRun(provider), network, options);
    assertThat(tour.value())
        .isEqualTo(Collections.min(repeats).add(Rational.of(network.numerators().total())));
    assertThat(starts).contains(tour.start());
    assertThat(ends).contains(tour.end());
    assertThat(Verifier.firstViolation(tour)).isEmpty();
  }

  private static Optional<Rational> shortestJoin(Network<Integer> network, Indices terminals) {
    Graph graph = network.graph();
    return IntStream.range(0, 1 << graph.edgeCount())
        .mapToObj(bits -> Indices.where(graph.edgeCount(), edge -> (bits >> edge & 1) == 1))
        .filter(edges -> graph.subgraph(edges).oddNodes().equals(terminals))
        .map(edges -> Rational.of(network.numerators().sum(edges)))
        .min(Comparator.naturalOrder());
  }

  /** Returns a random tree with further random edges. */
  private static Graph connected(Random random, int nodes, int extraEdges) {
    IntStream tree = IntStream.range(1, nodes).flatMap(v -> IntStream.of(random.nextInt(v), v));
    return Graph.of(
        nodes, IntStream.concat(tree, random.ints(2L * extraEdges, 0, nodes)).toArray());
  }

  private static Network<Integer> network(Graph graph, long... lengths) {
    return Network.of(Indices.range(graph.nodeCount()), graph, Amounts.of(lengths), BigInteger.ONE);
  }

  /** A provider with the required method alone, and no duals. */
  private record Bare(MatchingProvider inner) implements MatchingProvider {
    @Override
    public String name() {
      return "bare";
    }

    @Override
    public boolean hasDuals() {
      return false;
    }

    @Override
    public Optional<Join> perfectMatching(Graph graph, Amounts weights) {
      return inner
          .perfectMatching(graph, weights)
          .map(matching -> new Join(matching.edges(), Optional.empty()));
    }
  }
}
