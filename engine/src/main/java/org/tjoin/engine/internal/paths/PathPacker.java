package org.tjoin.engine.internal.paths;

import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;

/** Packs paths between two terminals. */
public final class PathPacker {
  private PathPacker() {}

  public static Solution pack(Run run, Instance instance) {
    throw new UnsupportedOperationException("not built yet");
  }
}
