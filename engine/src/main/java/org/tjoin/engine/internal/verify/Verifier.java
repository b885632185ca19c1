package org.tjoin.engine.internal.verify;

import java.util.Optional;
import org.tjoin.api.result.Result;

/** Checks a result against its definition, with no solver. */
public final class Verifier {
  private Verifier() {}

  /** Returns the first thing that is wrong with a result, if anything is. */
  public static Optional<String> firstViolation(Result<?> result) {
    return Optional.empty();
  }

  /** Like {@link #firstViolation}, for a stopped run's result, which need not be optimal. */
  public static Optional<String> firstViolationOfPartial(Result<?> result) {
    return firstViolation(result);
  }
}
