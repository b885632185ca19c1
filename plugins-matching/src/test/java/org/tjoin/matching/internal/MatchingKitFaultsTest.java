package org.tjoin.matching.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.api.spi.OddSets;
import org.tjoin.kit.MatchingProviderKit;
import org.tjoin.matching.internal.blossom.BlossomMatching;

/** Plants one fault at a time in a sound provider, and sees the kit catch it. */
class MatchingKitFaultsTest {
  private static final MatchingProvider SOUND = new BlossomMatching();

  @Test
  void weightsThatPassThroughADouble() {
    Faulty rounding =
        matchingBy(
            (graph, weights) ->
                SOUND
                    .perfectMatching(
                        graph,
                        Amounts.of(
                            weights.size(),
                            e -> new BigDecimal(weights.get(e).doubleValue()).toBigInteger()))
                    .map(join -> new Join(join.edges(), Optional.empty())),
            false);
    assertCaught(rounding, MatchingProviderKit::matchesLikeBruteForce, "the weight of a perfect");
  }

  @Test
  void aJoinPassedOffAsAMatching() {
    Faulty joining =
        matchingBy((g, w) -> SOUND.minimumJoin(g, w, Indices.range(g.nodeCount())), true);
    assertCaught(joining, MatchingProviderKit::matchesLikeBruteForce, "twice the edges");
  }

  @Test
  void givingUpOnHeavyWeights() {
    Faulty timid =
        matchingBy(
            (g, w) -> w.total().bitLength() > 155 ? Optional.empty() : SOUND.perfectMatching(g, w),
            true);
    assertCaught(timid, MatchingProviderKit::handlesALongPath, "Optional.empty");
  }

  @Test
  void dualsThatAreMissingOrScaledWrongly() {
    assertCaught(
        withDuals(sets -> null), MatchingProviderKit::matchesLikeBruteForce, "duals are missing");
    assertCaught(
        withDuals(
            sets -> {
              Amounts doubled = sets.doubledWeights();
              Amounts halved = Amounts.of(doubled.size(), set -> doubled.get(set).shiftRight(1));
              return new OddSets(sets.innermost(), sets.parents(), halved);
            }),
        MatchingProviderKit::matchesLikeBruteForce,
        "the duals");
  }

  @Test
  void aJoinThatIgnoresTheLengths() {
    Faulty counting =
        new Faulty() {
          @Override
          public Optional<Indices> minimumJoinEdges(Graph graph, Amounts lengths, Indices t) {
            return SOUND.minimumJoinEdges(
                graph, Amounts.of(lengths.size(), e -> BigInteger.ONE), t);
          }
        };
    assertCaught(counting, MatchingProviderKit::joinsLikeBruteForce, "from minimumJoinEdges");
    assertCaught(
        counting, MatchingProviderKit::overridesAgreeWithTheirDefaults, "minimumJoinEdges");
  }

  @Test
  void halvesWhereCyclesAreEven() {
    Faulty halving =
        new Faulty() {
          @Override
          public Optional<Join> minimumJoin(Graph graph, Amounts lengths, Indices terminals) {
            if (graph.nodeCount() != 2 || SOUND.minimumJoin(graph, lengths, terminals).isEmpty()) {
              return SOUND.minimumJoin(graph, lengths, terminals);
            }
            Indices edges = SOUND.minimumJoinEdges(graph, lengths, terminals).orElseThrow();
            Amounts shares = Amounts.of(2, set -> lengths.sum(edges));
            OddSets sets = new OddSets(Indices.of(0, 1), Indices.of(-1, -1), shares);
            return Optional.of(new Join(edges, Optional.of(sets)));
          }
        };
    assertCaught(halving, MatchingProviderKit::dualsAreWholeWhenCyclesAreEven, "a half");
  }

  @Test
  void answersThatChangeFromCallToCall() {
    LongAdder calls = new LongAdder();
    Faulty moody =
        matchingBy(
            (graph, weights) -> {
              calls.increment();
              return calls.sum() > 1 ? Optional.empty() : SOUND.perfectMatching(graph, weights);
            },
            true);
    assertCaught(moody, MatchingProviderKit::repeatsItself, "equal input");
  }

  @Test
  void swallowingAnInterrupt() {
    Faulty deaf =
        matchingBy(
            (graph, weights) -> {
              Thread.interrupted();
              return SOUND.perfectMatching(graph, weights);
            },
            true);
    assertCaught(deaf, MatchingProviderKit::stopsWhenInterrupted, "CancellationException");
  }

  private static void assertCaught(
      MatchingProvider provider, Consumer<MatchingProviderKit> test, String message) {
    MatchingProviderKit kit = new KitOf(provider);
    assertThatThrownBy(() -> test.accept(kit))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  private static Faulty withDuals(UnaryOperator<OddSets> change) {
    return matchingBy(
        (graph, weights) ->
            SOUND
                .perfectMatching(graph, weights)
                .map(join -> new Join(join.edges(), join.duals().map(change))),
        true);
  }

  private static Faulty matchingBy(
      BiFunction<Graph, Amounts, Optional<Join>> method, boolean hasDuals) {
    return new Faulty() {
      @Override
      public Optional<Join> perfectMatching(Graph graph, Amounts weights) {
        return method.apply(graph, weights);
      }

      @Override
      public boolean hasDuals() {
        return hasDuals;
      }
    };
  }

  @Disabled("run only by the tests around it, to see it fail")
  static final class KitOf extends MatchingProviderKit {
    private final MatchingProvider provider;

    KitOf(MatchingProvider provider) {
      this.provider = provider;
    }

    @Override
    protected MatchingProvider provider() {
      return provider;
    }
  }

  /** Sound until a method is overridden. */
  private static class Faulty implements MatchingProvider {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public OptionalLong largestWeight() {
      return OptionalLong.empty();
    }

    @Override
    public Optional<Join> perfectMatching(Graph graph, Amounts weights) {
      return SOUND.perfectMatching(graph, weights);
    }

    @Override
    public Optional<Join> minimumJoin(Graph graph, Amounts lengths, Indices terminals) {
      return SOUND.minimumJoin(graph, lengths, terminals);
    }
  }
}
