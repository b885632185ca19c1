package org.tjoin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.Packing;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.engine.StoppedException.Reason;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Proofs;
import org.tjoin.engine.internal.TestInstances;

class TJoinsTest {
  private final TJoins tjoins = TJoins.create();
  private final Network<Integer> petersen = Spies.network(TestInstances.petersen());
  private final Network<String> path =
      Network.<String>builder()
          .addEdge("a", "b", Rational.parse("0.1"))
          .addEdge("b", "c", 2)
          .build();

  @Test
  void terminalsAreASetOfObjectsOrOfNumbers() {
    assertThat(tjoins.pack(path, List.of("c", "a", "c")).value()).hasToString("1/10");
    assertThat(tjoins.pack(path, Indices.of(2, 1)).value()).hasToString("2");
    Network<Integer> shifted = Network.<Integer>builder().addEdge(1, 2, 5).addEdge(2, 0, 3).build();
    assertThat(tjoins.cut(shifted, Set.of(1, 2)).value()).hasToString("5");
    assertThat(tjoins.cut(shifted, Indices.of(1, 2)).value()).hasToString("3");
  }

  @Test
  void refusesBadInput() {
    Network<String> negative = Network.<String>builder().addEdge("a", "b", -1).build();
    assertRefused(() -> tjoins.pack(path, List.of()), "no terminals");
    assertRefused(() -> tjoins.cut(path, path.nodes()), "number of terminals is 3");
    assertRefused(() -> tjoins.join(path, List.of("a")), "number of terminals is 1");
    assertRefused(() -> tjoins.pack(path, List.of("a", "z")), "no node 'z'");
    assertRefused(() -> tjoins.pack(path, Indices.of(0, 3)), "no node number 3");
    assertRefused(() -> tjoins.tree(path, List.of()), "no nodes");
    assertRefused(() -> tjoins.pack(negative, negative.nodes()), "'a' and 'b' has the capacity -1");
    assertRefused(() -> tjoins.tree(negative), "capacity -1");
    assertRefused(() -> tjoins.postman(negative, TourOptions.closed()), "length -1");
    assertRefused(() -> TJoins.builder().threads(0), "1 or more");
    assertRefused(() -> TJoins.builder().timeLimit(Duration.ZERO), "more than 0");
    assertThat(tjoins.join(negative, List.of("a", "b")).value()).hasToString("-1");
  }

  private static void assertRefused(Runnable call, String words) {
    assertThat(assertThrows(BadInputException.class, call::run)).hasMessageContaining(words);
  }

  @Test
  void oneInstanceServesManyThreads() {
    Random random = new Random(1);
    List<Instance> instances =
        Stream.generate(() -> TestInstances.random(random)).limit(200).toList();
    instances.parallelStream()
        .forEach(
            instance ->
                assertThat(tjoins.pack(Spies.network(instance), instance.terminals()).value())
                    .isEqualTo(Proofs.bruteForce(instance)));
  }

  @Test
  void aBuilderDoesNotChangeWhatItBuilt() {
    TJoins.Builder builder = TJoins.builder().method(PackMethod.PAPER).trace(true);
    TJoins tracing = builder.build();
    builder.trace(false);
    assertThat(tracing.toBuilder().trace(false).build().pack(petersen, petersen.nodes()).trace())
        .isEmpty();
    assertThat(tracing.pack(petersen, petersen.nodes()).trace()).isNotEmpty();
  }

  @Test
  void reportsWhatEachCallCost() {
    List<Statistics> heard = new ArrayList<>();
    TJoins counting = TJoins.builder().statistics(heard::add).build();
    counting.pack(petersen, petersen.nodes());
    counting.pack(petersen, petersen.nodes());
    assertThat(heard.get(0).counts()).containsEntry("joins", 6L).isEqualTo(heard.get(1).counts());
    assertThat(heard.get(0).solving()).isPositive();
  }

  /** Returns a builder whose runs do something once they have packed a part of their goal. */
  private static TJoins.Builder midway(Runnable action) {
    return TJoins.builder()
        .method(PackMethod.PAPER)
        .progress(
            (done, goal) -> {
              if (done.signum() > 0) {
                action.run();
              }
            });
  }

  private static void awaitInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }

  @Test
  void anInterruptGivesThePackingSoFarAndStaysSet() {
    TJoins interrupted =
        midway(() -> Thread.currentThread().interrupt()).timeLimit(Duration.ofDays(1)).build();
    StoppedException stop =
        assertThrows(StoppedException.class, () -> interrupted.pack(petersen, petersen.nodes()));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop.reason()).isEqualTo(Reason.INTERRUPTED);
    Packing<?> partial = (Packing<?>) stop.partial().orElseThrow();
    assertThat(partial.joins()).isNotEmpty();
    assertThat(tjoins.verifyPartial(partial)).isEmpty();
    assertThat(tjoins.verify(partial)).isPresent();
  }

  @Test
  void theTimeLimitLeavesNoInterrupt() {
    TJoins limited = midway(TJoinsTest::awaitInterrupt).timeLimit(Duration.ofMillis(20)).build();
    StoppedException stop =
        assertThrows(StoppedException.class, () -> limited.pack(petersen, petersen.nodes()));
    assertThat(Thread.interrupted()).isFalse();
    assertThat(stop.reason()).isEqualTo(Reason.TIME_LIMIT);
    assertThat(stop).hasMessageContaining("0.02 s");
  }

  @ParameterizedTest
  @EnumSource
  void aLimitThatEndsAnywhereLeavesNoInterrupt(PackMethod method) {
    for (int micros = 1; micros < 3000; micros += 20) {
      TJoins limited =
          tjoins.toBuilder().method(method).timeLimit(Duration.ofNanos(1000L * micros)).build();
      try {
        assertThat(limited.pack(petersen, petersen.nodes()).value()).hasToString("3");
      } catch (StoppedException stop) {
        assertThat(stop.reason()).isEqualTo(Reason.TIME_LIMIT);
      }
      assertThat(Thread.interrupted()).isFalse();
    }
  }

  @Test
  void aFullHeapStopsTheRun() {
    TJoins full =
        TJoins.builder()
            .provider(
                Spies.minimal(
                    MatchingProvider.class,
                    "hungry",
                    (args, real) -> {
                      throw new OutOfMemoryError();
                    }))
            .build();
    assertThat(
            assertThrows(StoppedException.class, () -> full.join(petersen, petersen.nodes()))
                .reason())
        .isEqualTo(Reason.OUT_OF_MEMORY);
  }

  @Test
  void aListenersFailureIsTheCallers() {
    RuntimeException own = new IllegalStateException();
    TJoins failing =
        midway(
                () -> {
                  throw own;
                })
            .provider("gomory-hu", "gusfield")
            .build();
    assertThatThrownBy(() -> failing.pack(petersen, petersen.nodes())).isSameAs(own);
  }
}
