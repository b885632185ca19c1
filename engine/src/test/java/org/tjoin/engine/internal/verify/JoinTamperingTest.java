package org.tjoin.engine.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.CutPacking;
import org.tjoin.api.result.CutPacking.NestedCut;
import org.tjoin.api.result.MinimumJoin;
import org.tjoin.api.result.Result;
import org.tjoin.api.result.Tour;

/** Results that are written out by hand, each with one thing wrong. */
class JoinTamperingTest {
  /** A triangle 0, 1, 2 with lengths 1, 1 and 5, and a dead end of length 3 from 2 to 3. */
  private static final Network<Integer> NETWORK = network(4, 1, 1, 5, 3);

  private static final Indices T = Indices.of(0, 2);
  private static final List<NestedCut> CUTS = List.of(cut(1, 1, 0), cut(1, -1, 1));
  private static final Indices ODD = Indices.of(2, 3);
  private static final MinimumJoin<Integer> DEAD_END =
      new MinimumJoin<>(
          NETWORK, ODD, Rational.of(3), Indices.of(3), new CutPacking(ODD, List.of(cut(3, -1, 3))));

  @Test
  void acceptsRightAnswers() {
    assertThat(Verifier.firstViolation(join(2, Indices.of(0, 1), T, CUTS))).isEmpty();
    assertThat(Verifier.firstViolation(tour(13, 0, 0, 0, 1, 3, 3, 2))).isEmpty();
  }

  @Test
  void rejectsWrongJoins() {
    assertRejected(join(1, Indices.of(0), T, CUTS), "not a T-join");
    assertRejected(join(1, Indices.of(0, 1), T, CUTS), "not the stated value");
    assertRejected(join(5, Indices.of(2), T, CUTS), "not proved shortest");
    assertRejected(join(2, Indices.of(0, 1), Indices.of(0, 3), CUTS), "other terminals");
  }

  @Test
  void rejectsWrongCuts() {
    assertRejected(proof(cut(2, -1, 0)), "load edge 0");
    assertRejected(proof(cut(1, 1, 0), cut(1, -1)), "load edge 0");
    assertRejected(proof(cut(1, -1, 0), cut(1, -1, 3)), "cut 1 of the proof is not a T-cut");
    assertRejected(proof(cut(0, -1, 0)), "not positive");
    assertRejected(proof(cut(1, 0, 0)), "not a later cut");
    assertRejected(proof(cut(1, -1, 0), cut(1, -1, 0)), "repeats node '0'");
    assertRejected(proof(cut(1, -1, 9)), "does not exist");
  }

  @Test
  void rejectsWrongWalks() {
    assertRejected(tour(13, 0, 0, 0, 3, 1, 3, 2), "breaks at step 2");
    assertRejected(tour(13, 0, 1, 0, 1, 3, 3, 2), "ends at '0'");
    assertRejected(tour(7, 0, 0, 0, 1, 2), "leaves out edge 3");
    assertRejected(tour(12, 0, 0, 0, 1, 3, 3, 2), "not the stated value");
    assertRejected(tour(15, 0, 0, 0, 0, 0, 1, 3, 3, 2), "walked 3 times");
    assertRejected(tour(10, 2, 3, 2, 0, 1, 3), "walked once");
    assertRejected(tour(13, 0, 0, 7), "does not exist");
    assertRejected(tour(13, 9, 0), "does not exist");
  }

  @Test
  void rejectsFalseClaimsAboutAWalk() {
    Indices walk = Indices.of(0, 1, 3, 3, 2);
    Rational value = Rational.of(13);
    Optional<CutPacking> ends = Optional.of(DEAD_END.proof());
    assertRejected(new Tour<>(value, 0, 0, walk, DEAD_END, ends, false), "not proved best");
    ends = Optional.of(new CutPacking(T, CUTS));
    assertRejected(new Tour<>(value, 0, 0, walk, DEAD_END, ends, false), "other terminals");
    assertRejected(
        new Tour<>(value, 0, 0, walk, DEAD_END, Optional.empty(), true), "called partial");
  }

  @Test
  void rejectsAWalkOverASmallerComponent() {
    CutPacking none = new CutPacking(Indices.of(), List.of());
    MinimumJoin<Integer> empty =
        new MinimumJoin<>(network(5, 1, 1, 5, 3), Indices.of(), Rational.ZERO, Indices.of(), none);
    assertRejected(
        new Tour<>(Rational.ZERO, 4, 4, Indices.of(), empty, Optional.empty(), true),
        "largest component");
  }

  private static void assertRejected(Result<?> result, String reason) {
    assertThat(Verifier.firstViolation(result).orElse("accepted")).contains(reason);
  }

  private static Network<Integer> network(int nodes, long... lengths) {
    Graph graph = Graph.of(nodes, 0, 1, 1, 2, 2, 0, 2, 3);
    return Network.of(Indices.range(nodes), graph, Amounts.of(lengths), BigInteger.ONE);
  }

  private static NestedCut cut(long weight, int parent, int... nodes) {
    return new NestedCut(Rational.of(weight), Indices.of(nodes), parent);
  }

  private static MinimumJoin<Integer> proof(NestedCut... cuts) {
    return join(2, Indices.of(0, 1), T, List.of(cuts));
  }

  private static MinimumJoin<Integer> join(
      long value, Indices edges, Indices proofTerminals, List<NestedCut> cuts) {
    return new MinimumJoin<>(
        NETWORK, T, Rational.of(value), edges, new CutPacking(proofTerminals, cuts));
  }

  private static Tour<Integer> tour(long value, int start, int end, int... edges) {
    return new Tour<>(
        Rational.of(value), start, end, Indices.of(edges), DEAD_END, Optional.empty(), false);
  }
}
