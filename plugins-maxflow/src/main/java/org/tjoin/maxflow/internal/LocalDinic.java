package org.tjoin.maxflow.internal;

import java.math.BigInteger;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.FlowWorkspace;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.api.spi.LocalFlow;

/**
 * Bounded flows by searches that stay near the source.
 *
 * <p>A phase grows a breadth-first tree from the source, and augments as soon as it meets a sink. A
 * node that loses its path looks for another parent on the level above, as in a blocking flow. The
 * search only asks whether an arc has room, so the numbers are left to {@link Ledger}.
 */
final class LocalDinic implements FlowWorkspace {
  private static final int HASTY_PHASES = 64;

  private static final int UNSEEN = 0;
  private static final int SINK = -1;
  private static final int CUT_OFF = -2;
  private static final Indices NO_NODES = Indices.of();

  private final Ledger ledger;
  private final int[] first;
  private final int[] head;
  private final int[] reverse;
  private final long[] room;

  /** One more than a node's distance from the source, or one of the three constants. */
  private final int[] level;

  private final int[] parent;
  private final int[] parentArc;

  /** The next arc on which to look for another parent. */
  private final int[] cursor;

  /** A node's path to the source is known to have room while this equals {@link #epoch}. */
  private final int[] checked;

  private final int[] queue;
  private final int[] path;
  private int size;
  private int epoch;

  LocalDinic(Ledger ledger) {
    this.ledger = ledger;
    Residual net = ledger.net;
    first = net.first;
    head = net.head;
    reverse = net.reverse;
    room = net.room;
    int nodes = net.nodeCount();
    level = new int[nodes];
    parent = new int[nodes];
    parentArc = new int[nodes];
    cursor = new int[nodes];
    checked = new int[nodes];
    queue = new int[nodes];
    path = new int[nodes];
  }

  @Override
  public void addSink(int node) {
    level[ledger.net.number[node]] = SINK;
  }

  @Override
  public LocalFlow send(int source, BigInteger demand) {
    ledger.open(demand);
    Indices side = NO_NODES;
    for (int phase = 0; !ledger.isMet() && side.isEmpty(); phase++) {
      Interrupts.check();
      search(ledger.net.number[source], phase < HASTY_PHASES);
      for (int i = 0; i < size; i++) {
        level[queue[i]] = UNSEEN;
      }
      if (epoch == 0) {
        side = ledger.net.originals(queue, size);
      }
    }
    return ledger.close(side);
  }

  private void search(int source, boolean hasty) {
    epoch = 0;
    size = 0;
    discover(source, 1, source, -1);
    long patience = Long.MAX_VALUE;
    for (int next = 0; next < size && next <= patience; next++) {
      int node = queue[next];
      if (checked[node] != epoch && !reconnect(node)) {
        continue;
      }
      int before = epoch;
      if (!scan(node)) {
        return;
      }
      if (epoch != before) {
        patience = hasty ? 2L * size + 16 : Math.min(patience, size - 1);
      }
    }
  }

  /** Follows a node's arcs. Returns whether the phase may go on. */
  private boolean scan(int node) {
    int below = level[node] + 1;
    for (int arc = first[node], end = first[node + 1]; arc < end; arc++) {
      int other = head[arc];
      int state = level[other];
      if (state > 0 || room[arc] == 0) {
        continue;
      }
      if (state == UNSEEN) {
        discover(other, below, node, arc);
        checked[other] = checked[node];
      } else if (state == SINK) {
        while (room[arc] > 0) {
          if (!reconnect(node)) {
            return true;
          }
          augment(node, arc);
          if (ledger.isMet()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private void discover(int node, int atLevel, int from, int arc) {
    level[node] = atLevel;
    parent[node] = from;
    parentArc[node] = arc;
    cursor[node] = first[node];
    checked[node] = epoch;
    queue[size++] = node;
  }

  private void augment(int node, int lastArc) {
    int length = 0;
    path[length++] = lastArc;
    for (int at = node; at != queue[0]; at = parent[at]) {
      path[length++] = parentArc[at];
    }
    ledger.augment(path, length);
    checked[queue[0]] = ++epoch;
  }

  /** Mends a node's path from the source within the levels, and returns whether there is one. */
  private boolean reconnect(int node) {
    if (level[node] == CUT_OFF) {
      return false;
    }
    int depth = 0;
    int at = node;
    while (checked[at] != epoch) {
      if ((room[parentArc[at]] > 0 && level[parent[at]] != CUT_OFF) || adopt(at)) {
        path[depth++] = at;
        at = parent[at];
      } else {
        level[at] = CUT_OFF;
        if (depth == 0) {
          return false;
        }
        at = path[--depth];
      }
    }
    while (depth > 0) {
      checked[path[--depth]] = epoch;
    }
    return true;
  }

  private boolean adopt(int node) {
    int wanted = level[node] - 1;
    for (int arc = cursor[node], end = first[node + 1]; arc < end; arc++) {
      if (level[head[arc]] == wanted && room[reverse[arc]] > 0) {
        parent[node] = head[arc];
        parentArc[node] = reverse[arc];
        cursor[node] = arc + 1;
        return true;
      }
    }
    return false;
  }
}
