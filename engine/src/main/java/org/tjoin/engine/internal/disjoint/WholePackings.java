package org.tjoin.engine.internal.disjoint;

import java.util.concurrent.CancellationException;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.result.ConjectureTrial;
import org.tjoin.api.result.DisjointJoins;
import org.tjoin.api.result.Result;
import org.tjoin.engine.Conjecture;
import org.tjoin.engine.DisjointOptions;
import org.tjoin.engine.StoppedException;
import org.tjoin.engine.internal.Run;

/** Whole packings and conjectures. */
public final class WholePackings {
  private WholePackings() {}

  /** Returns a largest family, or throws {@link StoppedException} with the best one found. */
  public static <N> DisjointJoins<N> disjoint(
      Run run, Network<N> network, Indices terminals, DisjointOptions options) {
    FamilySearch<N> search = new FamilySearch<>(run, network, terminals, options.k());
    try {
      search.findBound();
      search.findLargest();
    } catch (CancellationException | FormulaTooLargeException | OutOfMemoryError stop) {
      if (!search.result().optimal()) {
        throw stopped(stop, search.result());
      }
    }
    return search.result();
  }

  /**
   * Tries a conjecture, or throws {@link StoppedException} with an undecided trial. The terminals
   * ascend, and are empty if the caller gave none.
   */
  public static <N> ConjectureTrial<N> trial(
      Run run, Conjecture conjecture, Network<N> network, Indices terminals) {
    Trial<N> trial = new Trial<>(run, conjecture, network, terminals);
    try {
      return trial.decide();
    } catch (CancellationException | FormulaTooLargeException | OutOfMemoryError stop) {
      throw stopped(stop, trial.undecided(reason(stop)));
    }
  }

  private static StoppedException stopped(Throwable stop, Result<?> partial) {
    return stop instanceof FormulaTooLargeException
        ? new StoppedException(StoppedException.Reason.SIZE_LIMIT, reason(stop), partial)
        : new StoppedException(reason(stop), partial);
  }

  private static String reason(Throwable stop) {
    if (stop instanceof FormulaTooLargeException) {
      return String.valueOf(stop.getMessage());
    }
    return stop instanceof OutOfMemoryError
        ? "the search ran out of memory"
        : "the search was stopped before its end";
  }
}
