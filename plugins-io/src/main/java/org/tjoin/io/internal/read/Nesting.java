package org.tjoin.io.internal.read;

import org.tjoin.api.BadInputException;

/** The bound on how deeply a file's elements, lists or subgraphs may lie in one another. */
final class Nesting {
  static final int MAX_DEPTH = 200;

  private Nesting() {}

  static void check(int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          "the nesting is past the limit of " + MAX_DEPTH + " levels; flatten it");
    }
  }
}
