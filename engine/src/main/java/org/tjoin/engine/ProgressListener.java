package org.tjoin.engine;

import org.tjoin.api.Rational;

/** Hears how far a run has come. It is called on the solving thread, and should return quickly. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports progress. The amount done may fall when a run takes steps back.
   *
   * @param done the value reached so far
   * @param goal the value at which the run ends
   */
  void onProgress(Rational done, Rational goal);
}
