package org.tjoin.api.result;

import java.util.List;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A fractional packing of T-joins, with a T-cut that bounds every packing.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its capacities
 * @param terminals the set T, in ascending order
 * @param value the sum of the joins' weights
 * @param cut a T-cut; its capacity is the value, unless the run was stopped
 * @param joins distinct T-joins without cycles, heaviest first
 * @param trace the paper's iterations, if they were asked for
 */
public record Packing<N>(
    Network<N> network,
    Indices terminals,
    Rational value,
    Cut cut,
    List<WeightedJoin> joins,
    List<Iteration> trace)
    implements Result<N> {
  /** Copies the lists. */
  public Packing {
    joins = List.copyOf(joins);
    trace = List.copyOf(trace);
  }

  /** Returns whether the cut proves that no packing is larger. */
  public boolean optimal() {
    return value.equals(cut.capacity());
  }
}
