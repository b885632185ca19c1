package org.tjoin.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one call cost.
 *
 * @param time the time spent solving, and verifying the answer
 * @param counts the work done, sorted by name, such as {@code flows}, {@code trees}, {@code
 *     matchings} and {@code joins}; later releases may add names
 */
public record Statistics(Duration time, Map<String, Long> counts) {
  /** Copies the map. */
  public Statistics {
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
  }
}
