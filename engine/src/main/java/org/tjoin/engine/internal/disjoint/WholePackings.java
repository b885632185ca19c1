package org.tjoin.engine.internal.disjoint;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.result.ConjectureTrial;
import org.tjoin.api.result.DisjointJoins;
import org.tjoin.engine.Conjecture;
import org.tjoin.engine.DisjointOptions;
import org.tjoin.engine.internal.Run;

/** Whole packings and conjectures. */
public final class WholePackings {
  private WholePackings() {}

  public static <N> DisjointJoins<N> disjoint(
      Run run, Network<N> network, Indices terminals, DisjointOptions options) {
    throw new UnsupportedOperationException("not built yet");
  }

  /** Tries a conjecture; the terminals are empty if the caller gave none. */
  public static <N> ConjectureTrial<N> trial(
      Run run, Conjecture conjecture, Network<N> network, Indices terminals) {
    throw new UnsupportedOperationException("not built yet");
  }
}
