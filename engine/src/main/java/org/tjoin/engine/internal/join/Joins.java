package org.tjoin.engine.internal.join;

import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.result.MinimumJoin;
import org.tjoin.api.result.Tour;
import org.tjoin.engine.TourOptions;
import org.tjoin.engine.internal.Run;

/** Shortest T-joins and tours. */
public final class Joins {
  private Joins() {}

  public static <N> MinimumJoin<N> minimumJoin(Run run, Network<N> network, Indices terminals) {
    throw new UnsupportedOperationException("not built yet");
  }

  public static <N> Tour<N> tour(Run run, Network<N> network, TourOptions<N> options) {
    throw new UnsupportedOperationException("not built yet");
  }
}
