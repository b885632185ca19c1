package org.tjoin.matching.internal.blossom;

import org.tjoin.api.Graph;

/** A graph's arcs in <em>slots</em>, node by node, so that a scan reads memory in order. */
final class Adjacency {
  /** Each node's first slot, and at the end the number of slots. */
  final int[] first;

  final int[] heads;
  final long[] lengths;
  private final Graph graph;

  Adjacency(Graph graph, long[] edgeLengths) {
    this.graph = graph;
    first = new int[graph.nodeCount() + 1];
    heads = new int[2 * graph.edgeCount()];
    lengths = new long[heads.length];
    for (int node = 0; node < graph.nodeCount(); node++) {
      first[node + 1] = fill(node, edgeLengths);
    }
  }

  private int fill(int node, long[] edgeLengths) {
    int start = first[node];
    int degree = graph.degree(node);
    for (int i = 0; i < degree; i++) {
      int arc = graph.arc(node, i);
      heads[start + i] = graph.head(arc);
      lengths[start + i] = edgeLengths[arc >> 1];
    }
    return start + degree;
  }

  int degree(int node) {
    return first[node + 1] - first[node];
  }

  int edge(int node, int slot) {
    return graph.arc(node, slot - first[node]) >> 1;
  }
}
