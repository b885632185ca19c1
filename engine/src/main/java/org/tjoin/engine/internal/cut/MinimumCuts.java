package org.tjoin.engine.internal.cut;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.result.GomoryHuTree;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;

/** Minimum T-cuts and cut trees. */
public final class MinimumCuts {
  private MinimumCuts() {}

  public static Indices minimumTCut(Run run, Instance instance) {
    throw new UnsupportedOperationException("not built yet");
  }

  public static <N> GomoryHuTree<N> tree(Run run, Network<N> network, Indices terminals) {
    throw new UnsupportedOperationException("not built yet");
  }
}
