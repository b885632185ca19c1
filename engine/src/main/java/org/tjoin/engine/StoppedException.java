package org.tjoin.engine;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tjoin.api.result.Result;

/** A run was interrupted, or ran out of time or memory, before it had its answer. */
public final class StoppedException extends CancellationException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Result<?> partial;

  /** Creates the exception from the reason and from what was known by then, if anything. */
  public StoppedException(String message, @Nullable Result<?> partial) {
    super(message);
    this.partial = partial;
  }

  /** Returns the feasible result found so far, which is not known to be optimal. */
  public Optional<Result<?>> partial() {
    return Optional.ofNullable(partial);
  }
}
