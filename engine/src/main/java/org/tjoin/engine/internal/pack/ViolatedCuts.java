package org.tjoin.engine.internal.pack;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.internal.IntList;
import org.tjoin.api.spi.CutTree;
import org.tjoin.engine.internal.OddEdges;
import org.tjoin.engine.internal.Run;

/**
 * Step 2 as a question: is any T-cut now below the value left to pack? By Padberg-Rao, such a cut
 * exists exactly when the partial Gomory-Hu tree for that bound has an edge that splits T oddly.
 */
final class ViolatedCuts {
  /** Bounds the edges listed by one check, as a multiple of the graph's: deep trees hold more. */
  private static final int LISTED_EDGES = 8;

  private ViolatedCuts() {}

  /** Returns the edges of some violated T-cuts; of none only if there is none. */
  static List<int[]> find(Run run, Residual residual) {
    Indices alive = residual.edgesOfWidth(1);
    Graph graph = residual.graph();
    CutTree tree =
        run.gomoryHu()
            .cutsBelow(
                graph.subgraph(alive),
                residual.capacities().select(alive),
                residual.terminals(),
                BigInteger.valueOf(residual.remaining()),
                run.maxFlow());
    Indices parts = OddEdges.of(tree, residual.terminals());
    while (!parts.isEmpty()) {
      Optional<List<int[]>> cuts = edgesOfCuts(graph, tree, parts);
      if (cuts.isPresent()) {
        return cuts.get();
      }
      int[] all = parts.toIntArray();
      parts = Indices.of(IntStream.range(0, all.length / 2).map(i -> all[2 * i]).toArray());
    }
    return List.of();
  }

  /** Lists the cuts of the chosen parts, unless they are too large together. One always fits. */
  private static Optional<List<int[]>> edgesOfCuts(Graph graph, CutTree tree, Indices chosen) {
    // Cuts are numbered from 1 in the tree's order; 0 stands for the whole graph.
    int[] cutAround = new int[tree.partCount()];
    int[] outerCut = new int[chosen.size() + 1];
    List<IntList> edges = new ArrayList<>();
    for (int part = 1; part < cutAround.length; part++) {
      cutAround[part] = cutAround[tree.parents().at(part)];
      if (edges.size() < chosen.size() && chosen.at(edges.size()) == part) {
        edges.add(new IntList());
        outerCut[edges.size()] = cutAround[part];
        cutAround[part] = edges.size();
      }
    }
    long room = (long) LISTED_EDGES * graph.edgeCount();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = cutAround[tree.partOf().at(graph.u(edge))];
      int b = cutAround[tree.partOf().at(graph.v(edge))];
      while (a != b) {
        int inner = Math.max(a, b);
        edges.get(inner - 1).add(edge);
        a = Math.min(a, b);
        b = outerCut[inner];
        room--;
      }
      if (room < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(edges.stream().map(IntList::toArray).toList());
  }
}
