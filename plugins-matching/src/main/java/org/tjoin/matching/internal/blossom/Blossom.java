package org.tjoin.matching.internal.blossom;

import org.jspecify.annotations.Nullable;

/** An odd cycle of regions that touch. */
final class Blossom {
  final int[] members;

  /** Each leads from the member at its position to the next. */
  final int[] links;

  /** The top of the region's stack before the blossom grew over any node. */
  final int core;

  /** The blossom that had the same leader before, and is now a member. */
  final @Nullable Blossom previous;

  Blossom(int[] members, int[] links, int core, @Nullable Blossom previous) {
    this.members = members;
    this.links = links;
    this.core = core;
    this.previous = previous;
  }
}
