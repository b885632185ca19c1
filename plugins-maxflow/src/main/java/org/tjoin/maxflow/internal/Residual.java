package org.tjoin.maxflow.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Flow;

/** A residual network, with the arcs that leave a node side by side. Loops are left out. */
final class Residual {
  /** The arcs that leave node v are those from first[v] to first[v + 1] - 1. */
  final int[] first;

  final int[] head;
  final int[] reverse;

  /** How much more each arc can carry. */
  final long[] room;

  /** For each edge, its arc from u to v, or -1 for a loop. */
  final int[] forward;

  /** The edge of each arc. */
  final int[] edge;

  Residual(Graph graph, long[] arcCapacities) {
    int nodes = graph.nodeCount();
    first = new int[nodes + 1];
    forward = new int[graph.edgeCount()];
    for (int edge = 0; edge < forward.length; edge++) {
      if (graph.u(edge) != graph.v(edge)
          && (arcCapacities[2 * edge] | arcCapacities[2 * edge + 1]) != 0) {
        first[graph.u(edge)]++;
        first[graph.v(edge)]++;
      } else {
        forward[edge] = -1;
      }
    }
    for (int node = 0; node < nodes; node++) {
      first[node + 1] += first[node];
    }
    head = new int[first[nodes]];
    reverse = new int[head.length];
    room = new long[head.length];
    this.edge = new int[head.length];
    for (int edge = forward.length - 1; edge >= 0; edge--) {
      if (forward[edge] == 0) {
        int out = --first[graph.u(edge)];
        int back = --first[graph.v(edge)];
        forward[edge] = out;
        head[out] = graph.v(edge);
        head[back] = graph.u(edge);
        this.edge[out] = edge;
        this.edge[back] = edge;
        reverse[out] = back;
        reverse[back] = out;
        room[out] = arcCapacities[2 * edge];
        room[back] = arcCapacities[2 * edge + 1];
      }
    }
  }

  int nodeCount() {
    return first.length - 1;
  }

  void push(int arc, long amount) {
    room[arc] -= amount;
    room[reverse[arc]] += amount;
  }

  /** Returns the present flow, which must be a maximum one, with its least source side. */
  Flow toFlow(long[] arcCapacities, int source, long value) {
    long[] flows = new long[forward.length];
    for (int edge = 0; edge < flows.length; edge++) {
      flows[edge] = forward[edge] < 0 ? 0 : arcCapacities[2 * edge] - room[forward[edge]];
    }
    boolean[] reached = new boolean[nodeCount()];
    int[] queue = new int[nodeCount()];
    int size = 0;
    queue[size++] = source;
    reached[source] = true;
    for (int next = 0; next < size; next++) {
      for (int arc = first[queue[next]]; arc < first[queue[next] + 1]; arc++) {
        if (room[arc] > 0 && !reached[head[arc]]) {
          reached[head[arc]] = true;
          queue[size++] = head[arc];
        }
      }
    }
    Indices side = Indices.of(Arrays.copyOf(queue, size)).sorted();
    return new Flow(BigInteger.valueOf(value), Amounts.of(flows), side);
  }
}
