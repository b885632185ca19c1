package org.tjoin.api.result;

import java.util.List;
import org.tjoin.api.Indices;
import org.tjoin.api.Rational;

/**
 * A laminar packing of cuts, in linear size: the proof that a T-join is shortest. It is about the
 * absolute values of the lengths. A join's length is at least the cuts' total weight plus the sum
 * of all negative lengths.
 *
 * @param terminals the set that each cut splits oddly: T, changed at each end of each negative edge
 * @param cuts the cuts; each precedes the cuts that contain it
 */
public record CutPacking(Indices terminals, List<NestedCut> cuts) {
  /** Copies the list. */
  public CutPacking {
    cuts = List.copyOf(cuts);
  }

  /**
   * The cut around some nodes and around all cuts that name this one as their parent.
   *
   * @param weight a positive number
   * @param nodes the nodes that lie in this cut's side and in no smaller one's
   * @param parent the position of the smallest cut that contains this one, or -1
   */
  public record NestedCut(Rational weight, Indices nodes, int parent) {}
}
