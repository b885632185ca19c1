package org.tjoin.engine.internal.call;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tjoin.api.result.Result;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.engine.Statistics;
import org.tjoin.engine.StoppedException;
import org.tjoin.engine.StoppedException.Reason;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.providers.Kind;
import org.tjoin.engine.internal.verify.Verifier;

/** Runs an algorithm within the time limit, and lets only a verified answer out. */
public final class Call {
  private Call() {}

  /** Returns an algorithm's verified answer. */
  public static <R extends Result<?>> R solve(CallSettings settings, Function<Run, R> algorithm) {
    settings.providers().preload(Kind.MAX_FLOW);
    settings.providers().preload(Kind.GOMORY_HU);
    settings.providers().preload(Kind.MATCHING);
    ConfiguredRun run = new ConfiguredRun(settings);
    long start = System.nanoTime();
    try {
      return attempt(settings, run, algorithm);
    } finally {
      Consumer<Statistics> listener = settings.statistics();
      if (listener != null) {
        listener.accept(
            new Statistics(Duration.ofNanos(System.nanoTime() - start), run.stats().snapshot()));
      }
    }
  }

  private static <R extends Result<?>> R attempt(
      CallSettings settings, Run run, Function<Run, R> algorithm) {
    Duration limit = settings.timeLimit();
    Alarm alarm = limit == null ? null : Alarm.after(limit);
    try {
      Interrupts.check();
      R result = algorithm.apply(run);
      require(Verifier.firstViolation(result));
      return result;
    } catch (CancellationException stop) {
      Result<?> partial =
          stop instanceof StoppedException known ? known.partial().orElse(null) : null;
      boolean timedOut = alarm != null && alarm.stop();
      if (partial != null) {
        require(Verifier.firstViolationOfPartial(partial));
      }
      if (timedOut && limit != null) {
        throw new StoppedException(
            Reason.TIME_LIMIT, "the time limit of " + seconds(limit) + " s ran out", partial);
      }
      throw new StoppedException(Reason.INTERRUPTED, "the run was interrupted", partial);
    } catch (OutOfMemoryError full) {
      throw new StoppedException(Reason.OUT_OF_MEMORY, "the memory ran out", null);
    } finally {
      if (alarm != null) {
        alarm.stop();
      }
    }
  }

  private static void require(Optional<String> violation) {
    if (violation.isPresent()) {
      throw new IllegalStateException("the answer failed its check: " + violation.get());
    }
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
        .add(BigDecimal.valueOf(time.getNano(), 9))
        .stripTrailingZeros()
        .toPlainString();
  }
}
