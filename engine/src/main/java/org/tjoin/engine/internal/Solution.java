package org.tjoin.engine.internal;

import java.util.List;
import java.util.stream.Stream;
import org.tjoin.api.Indices;
import org.tjoin.api.result.Iteration;
import org.tjoin.api.result.WeightedJoin;

/**
 * A packing for an {@link Instance}, in its units. Joins may repeat or hold cycles.
 *
 * @param cutSide one side of a T-cut: a minimum one, unless the run was stopped
 * @param stopped whether an interrupt ended the run, with a packing that is only feasible
 */
public record Solution(
    Indices cutSide, List<WeightedJoin> joins, List<Iteration> trace, boolean stopped) {
  /** Returns this solution with some joins that were packed before it. */
  public Solution after(List<WeightedJoin> earlier) {
    return new Solution(
        cutSide, Stream.concat(earlier.stream(), joins.stream()).toList(), trace, stopped);
  }
}
