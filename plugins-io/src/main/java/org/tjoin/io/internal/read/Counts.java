package org.tjoin.io.internal.read;

import org.tjoin.api.BadInputException;
import org.tjoin.api.internal.Excerpts;

/** Compares what a file announces with what it has. */
final class Counts {
  private Counts() {}

  static void require(long announced, long found, String noun) {
    if (announced != found) {
      throw new BadInputException(
          "the file announces "
              + Excerpts.count(announced, noun)
              + " but has "
              + found
              + (found < announced
                  ? "; it may be cut short: fetch it again, or correct the count"
                  : "; correct the count"));
    }
  }
}
