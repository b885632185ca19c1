package org.tjoin.engine.internal.decompose;

import org.tjoin.api.Network;
import org.tjoin.api.result.Decomposition;
import org.tjoin.engine.DecomposeOptions;
import org.tjoin.engine.internal.Run;

/** Sums of matchings. */
public final class Decomposer {
  private Decomposer() {}

  public static <N> Decomposition<N> decompose(
      Run run, Network<N> network, DecomposeOptions options) {
    throw new UnsupportedOperationException("not built yet");
  }
}
