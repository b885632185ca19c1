package org.tjoin.engine.internal.verify;

import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;

/** Checks that sets of edges are T-joins, each in time that depends on its own size. */
final class JoinParity {
  private final Network<?> network;
  private final Indices terminals;
  private final boolean[] isTerminal;

  /** 1 at a node whose parity is wrong so far. A T-join leaves all zeros. */
  private final byte[] wrong;

  JoinParity(Network<?> network, Indices terminals) {
    this.network = network;
    this.terminals = terminals;
    isTerminal = Checks.terminals(network, terminals);
    wrong = new byte[isTerminal.length];
  }

  /** Requires distinct edges, of which an odd number meet at the terminals and only there. */
  void require(Indices edges, String owner) {
    Graph graph = network.graph();
    if (!ascendsBelow(edges, graph.edgeCount())) {
      Checks.edgeSet(network, edges, owner);
    }
    int wrongCount = 0;
    for (int i = 0; i < terminals.size(); i++) {
      wrongCount += flip(terminals.at(i));
    }
    for (int i = 0; i < edges.size(); i++) {
      wrongCount += flip(graph.u(edges.at(i))) + flip(graph.v(edges.at(i)));
    }
    if (wrongCount > 0) {
      int node = 0;
      while (wrong[node] == 0) {
        node++;
      }
      throw new Violation(
          owner
              + " is not a T-join: "
              + (isTerminal[node]
                  ? "an even number of its edges meet the terminal " + Checks.node(network, node)
                  : "an odd number of its edges meet "
                      + Checks.node(network, node)
                      + ", which is no terminal"));
    }
  }

  /** Returns the change in the number of wrong nodes. */
  private int flip(int node) {
    wrong[node] = (byte) (wrong[node] ^ 1);
    return 2 * wrong[node] - 1;
  }

  private static boolean ascendsBelow(Indices edges, int count) {
    int last = -1;
    for (int i = 0; i < edges.size(); i++) {
      if (edges.at(i) <= last) {
        return false;
      }
      last = edges.at(i);
    }
    return last < count;
  }
}
