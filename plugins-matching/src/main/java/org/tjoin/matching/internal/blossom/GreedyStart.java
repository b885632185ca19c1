package org.tjoin.matching.internal.blossom;

import org.tjoin.api.Indices;

/** Gives the terminals radii that cover no other node, and matches many of those that touch. */
final class GreedyStart {
  private final Arithmetic math;
  private final Adjacency arcs;
  private final Regions regions;
  private final Trees trees;
  private final Paths paths;

  GreedyStart(Arithmetic math, Adjacency arcs, Regions regions, Trees trees, Paths paths) {
    this.math = math;
    this.arcs = arcs;
    this.regions = regions;
    this.trees = trees;
    this.paths = paths;
  }

  void run(Indices terminals) {
    for (int i = 0; i < terminals.size(); i++) {
      takeFairShare(terminals.at(i));
    }
    for (int i = 0; i < terminals.size(); i++) {
      if (trees.mates[terminals.at(i)] == Trees.UNMATCHED) {
        growUntilTouching(terminals.at(i));
      }
    }
    // Roots of one parity keep the gap between any two outer regions even, so it can be halved.
    for (int i = 0; i < terminals.size(); i++) {
      int terminal = terminals.at(i);
      if (trees.mates[terminal] == Trees.UNMATCHED) {
        long radius = regions.reach(terminal);
        regions.widen(terminal, math.subtract(math.twice(math.half(radius)), radius));
      }
    }
  }

  /** Takes at most half of an edge to a terminal, and at most the whole of any other. */
  private void takeFairShare(int terminal) {
    boolean found = false;
    long radius = 0;
    for (int slot = arcs.first[terminal]; slot < arcs.first[terminal + 1]; slot++) {
      int other = arcs.heads[slot];
      long length = arcs.lengths[slot];
      long share = regions.regionOf[other] == regions.nowhere ? math.twice(length) : length;
      if (other != terminal && (!found || math.less(share, radius))) {
        found = true;
        radius = share;
      }
    }
    regions.widen(terminal, radius);
  }

  private void growUntilTouching(int terminal) {
    int best = -1;
    long radius = 0;
    for (int slot = arcs.first[terminal]; slot < arcs.first[terminal + 1]; slot++) {
      int other = arcs.heads[slot];
      long room =
          math.subtract(
              math.twice(arcs.lengths[slot]), regions.steadyReach(other, regions.regionOf[other]));
      if (other != terminal
          && (best < 0
              || math.less(room, radius)
              || (!math.less(radius, room) && !isFree(arcs.heads[best])))) {
        best = slot;
        radius = room;
      }
    }
    if (best < 0) {
      return;
    }
    regions.widen(terminal, math.subtract(radius, regions.reach(terminal)));
    int other = arcs.heads[best];
    if (isFree(other)) {
      trees.match(paths.link(terminal, Paths.NONE, arcs.edge(terminal, best), Paths.NONE, other));
    }
  }

  private boolean isFree(int node) {
    return regions.regionOf[node] != regions.nowhere && trees.mates[node] == Trees.UNMATCHED;
  }
}
