package org.tjoin.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one call cost.
 *
 * @param solving the time spent finding the answer
 * @param verifying the time spent checking it afterwards
 * @param counts the work done, sorted by name, such as {@code flows}, {@code trees}, {@code
 *     matchings} and {@code joins}; later releases may add names
 */
public record Statistics(Duration solving, Duration verifying, Map<String, Long> counts) {
  /** Copies the map. */
  public Statistics {
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
  }
}
