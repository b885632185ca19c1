package org.tjoin.engine.internal.pack;

import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.paper.PaperPacker;

/** The fast loop. */
public final class FastPacker {
  private FastPacker() {}

  public static Solution pack(Run run, Instance instance) {
    return PaperPacker.pack(run, instance, false);
  }
}
