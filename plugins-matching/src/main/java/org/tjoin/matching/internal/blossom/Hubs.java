package org.tjoin.matching.internal.blossom;

import java.util.Arrays;

/**
 * Numbers the edges of nodes of high degree. Each has its own event, because a node's one event
 * would have all its edges scanned again for each that shuts.
 */
final class Hubs {
  private static final int HUB_DEGREE = 48;

  /** For each hub, the slot at which its next scan begins. */
  final int[] cursors;

  private final int firstEvent;
  private final int[] shifts;
  private final int[] hubOf;

  Hubs(Adjacency arcs, int nodeCount, int firstEvent) {
    this.firstEvent = firstEvent;
    int count = 0;
    for (int node = 0; node < nodeCount; node++) {
      count += isHub(arcs, node) ? arcs.degree(node) : 0;
    }
    hubOf = new int[count];
    shifts = new int[count == 0 ? 0 : nodeCount];
    cursors = new int[shifts.length];
    for (int node = 0, used = 0; used < count; node++) {
      if (isHub(arcs, node)) {
        shifts[node] = firstEvent + used - arcs.first[node];
        cursors[node] = arcs.first[node];
        Arrays.fill(hubOf, used, used + arcs.degree(node), node);
        used += arcs.degree(node);
      }
    }
  }

  static boolean isHub(Adjacency arcs, int node) {
    return arcs.degree(node) > HUB_DEGREE;
  }

  int eventCount() {
    return hubOf.length;
  }

  int hubOf(int event) {
    return hubOf[event - firstEvent];
  }

  /** Returns what to add to one of a hub's slots to get its event. */
  int eventShift(int hub) {
    return shifts[hub];
  }
}
