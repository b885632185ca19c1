package org.tjoin.engine;

import org.tjoin.api.BadInputException;

/** Which family of joins to look for. Immutable. */
public final class DisjointOptions {
  private static final DisjointOptions DEFAULTS = new DisjointOptions(1);

  private final long k;

  private DisjointOptions(long k) {
    this.k = k;
  }

  /** Returns the options for joins that use each edge at most as often as its capacity. */
  public static DisjointOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns these options with each edge usable k times its capacity.
   *
   * @throws BadInputException if k is below 1
   */
  public DisjointOptions withK(long k) {
    if (k < 1) {
      throw new BadInputException("k must be a whole number of at least 1, not " + k);
    }
    return new DisjointOptions(k);
  }

  /** Returns how many times its capacity an edge may be used. */
  public long k() {
    return k;
  }
}
