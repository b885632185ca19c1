package org.tjoin.matching.internal.blossom;

/** What remains to be looked at: nodes to scan at once, in order of arrival, and timed events. */
final class Agenda {
  final EventQueue events;

  private final Arithmetic math;
  private final Regions regions;
  private final boolean terminalsShrinkFreely;

  // A ring of distinct nodes.
  private final int[] ring;
  private final boolean[] waiting;
  private int head;
  private int tail;

  /** A node's number is also its event's; further events may follow the nodes'. */
  Agenda(Arithmetic math, Regions regions, int eventCount, boolean terminalsShrinkFreely) {
    this.math = math;
    this.regions = regions;
    this.terminalsShrinkFreely = terminalsShrinkFreely;
    events = new EventQueue(math, eventCount);
    ring = new int[regions.regionOf.length + 1];
    waiting = new boolean[regions.regionOf.length];
  }

  void scanSoon(int node) {
    if (!waiting[node]) {
      waiting[node] = true;
      ring[tail] = node;
      tail = tail + 1 == ring.length ? 0 : tail + 1;
    }
  }

  /** Removes and returns the next node to scan, or returns -1. */
  int nextScan() {
    if (head == tail) {
      return -1;
    }
    int node = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    waiting[node] = false;
    return node;
  }

  /** Sets a region's rate. Events can come sooner than planned only if the rate rises. */
  void setRate(int region, int rate) {
    if (rate > regions.rates[region]) {
      for (int node = regions.top(region); node >= 0; node = regions.below(node)) {
        scanSoon(node);
      }
    }
    regions.setRate(region, rate);
    if (rate < 0) {
      watchShrinking(region);
    }
  }

  /** Plans a shrinking region's next step as its leader's event, which has no other use then. */
  void watchShrinking(int region) {
    if (terminalsShrinkFreely && !regions.isBlossom(region)) {
      events.cancel(region);
    } else {
      events.schedule(region, math.add(regions.now, regions.margin(region)));
    }
  }
}
