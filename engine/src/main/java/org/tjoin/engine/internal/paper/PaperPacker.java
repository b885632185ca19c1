package org.tjoin.engine.internal.paper;

import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;

/** The paper's loop. */
public final class PaperPacker {
  private PaperPacker() {}

  public static Solution pack(Run run, Instance instance, boolean trace) {
    throw new UnsupportedOperationException("not built yet");
  }
}
