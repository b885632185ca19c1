package org.tjoin.engine.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** The counts of one run, such as its flows and matchings. Thread-safe. */
public final class Stats {
  private final Map<String, LongAdder> counters = new ConcurrentHashMap<>();

  /** Creates empty counts. */
  public Stats() {}

  /** Returns a named counter, which hot code may keep. */
  public LongAdder counter(String name) {
    return counters.computeIfAbsent(name, unused -> new LongAdder());
  }

  /** Returns the counts so far, sorted by name. */
  public Map<String, Long> snapshot() {
    Map<String, Long> counts = new TreeMap<>();
    counters.forEach((name, counter) -> counts.put(name, counter.sum()));
    return counts;
  }
}
