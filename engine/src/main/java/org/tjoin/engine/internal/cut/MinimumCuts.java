package org.tjoin.engine.internal.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.GomoryHuTree;
import org.tjoin.api.spi.CutTree;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;

/** Minimum T-cuts and cut trees. */
public final class MinimumCuts {
  private MinimumCuts() {}

  /** Returns one side of a minimum T-cut, in ascending order. */
  public static Indices minimumTCut(Run run, Instance instance) {
    CutTree tree =
        run.gomoryHu()
            .cutTree(instance.graph(), instance.capacities(), instance.terminals(), run.maxFlow());
    boolean[] odd = new boolean[tree.partCount()];
    for (int terminal : instance.terminals()) {
      odd[tree.partOf().at(terminal)] ^= true;
    }
    int best = -1;
    for (int part = odd.length - 1; part > 0; part--) {
      odd[tree.parents().at(part)] ^= odd[part];
      if (odd[part] && (best < 0 || tree.capacities().compare(part, best) < 0)) {
        best = part;
      }
    }
    return tree.side(best);
  }

  /** Returns the cut tree of one or more ascending terminals. */
  public static <N> GomoryHuTree<N> tree(Run run, Network<N> network, Indices terminals) {
    CutTree tree =
        run.gomoryHu().cutTree(network.graph(), network.numerators(), terminals, run.maxFlow());
    int[] terminalOf = new int[tree.partCount()];
    for (int terminal : terminals) {
      terminalOf[tree.partOf().at(terminal)] = terminal;
    }
    List<GomoryHuTree.Edge> edges = new ArrayList<>();
    for (int part = 1; part < terminalOf.length; part++) {
      Rational capacity = Rational.of(tree.capacities().get(part), network.denominator());
      edges.add(
          new GomoryHuTree.Edge(terminalOf[tree.parents().at(part)], terminalOf[part], capacity));
    }
    int[] homes = new int[network.graph().nodeCount()];
    Arrays.setAll(homes, node -> terminalOf[tree.partOf().at(node)]);
    return new GomoryHuTree<>(network, terminals, edges, Indices.of(homes));
  }
}
