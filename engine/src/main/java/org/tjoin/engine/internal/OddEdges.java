package org.tjoin.engine.internal;

import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.CutTree;

/** Padberg and Rao's view of a cut tree: the edges that split T oddly are T-cuts. */
public final class OddEdges {
  private OddEdges() {}

  /** Returns the parts whose edge to their parent is a T-cut, in ascending order. */
  public static Indices of(CutTree tree, Indices terminals) {
    boolean[] odd = new boolean[tree.partCount()];
    for (int i = 0; i < terminals.size(); i++) {
      odd[tree.partOf().at(terminals.at(i))] ^= true;
    }
    for (int part = odd.length - 1; part > 0; part--) {
      odd[tree.parents().at(part)] ^= odd[part];
    }
    return Indices.where(odd.length, part -> part > 0 && odd[part]);
  }

  /** Returns one side of the tree's lightest T-cut, if it has one. */
  public static Optional<Indices> lightestSide(CutTree tree, Indices terminals) {
    return of(tree, terminals).stream().min(tree.capacities()::compare).map(tree::side);
  }
}
