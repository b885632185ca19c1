package org.tjoin.engine;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tjoin.api.result.Result;

/** A run was interrupted, or ran out of time or memory, before it had its answer. */
public final class StoppedException extends CancellationException {
  private static final long serialVersionUID = 1;

  /** Why a run stopped. */
  public enum Reason {
    /** The solving thread was interrupted. It still is. */
    INTERRUPTED,
    /** The time limit passed. */
    TIME_LIMIT,
    /** The heap was full. */
    OUT_OF_MEMORY,
    /** The rest of the problem is larger than the algorithm accepts. */
    SIZE_LIMIT
  }

  private final Reason reason;
  private final transient @Nullable Result<?> partial;

  /** Creates the exception for an interrupt, from what was known by then, if anything. */
  public StoppedException(String message, @Nullable Result<?> partial) {
    this(Reason.INTERRUPTED, message, partial);
  }

  /** Creates the exception from the reason and from what was known by then, if anything. */
  public StoppedException(Reason reason, String message, @Nullable Result<?> partial) {
    super(message);
    this.reason = reason;
    this.partial = partial;
  }

  /** Returns why the run stopped. */
  public Reason reason() {
    return reason;
  }

  /** Returns the feasible result found so far, which is not known to be optimal. */
  public Optional<Result<?>> partial() {
    return Optional.ofNullable(partial);
  }
}
