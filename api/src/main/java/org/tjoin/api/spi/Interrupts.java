package org.tjoin.api.spi;

import java.util.concurrent.CancellationException;

/** How a provider notices that its answer is no longer wanted. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Throws {@link CancellationException} if the current thread is interrupted, and leaves it so.
   * The check is cheap: make it once in each round of an outer loop.
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
