package org.tjoin.engine;

/** The ways to pack T-joins. Both are exact. */
public enum PackMethod {
  /** Heuristic steps that are checked, with the paper's step to fall back on. */
  FAST,
  /** Barahona's algorithm as published. */
  PAPER
}
