package org.tjoin.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * What a file says about a graph for people's sake. No solver reads it.
 *
 * @param nodeLabels labels, by node number, for the nodes that have one
 * @param edgeLabels labels, by edge number, for the edges that have one
 * @param positions where to draw the nodes that have coordinates, by node number
 */
public record Captions(
    Map<Integer, String> nodeLabels,
    Map<Integer, String> edgeLabels,
    Map<Integer, Position> positions) {
  /** No labels and no coordinates. */
  public static final Captions NONE = new Captions(Map.of(), Map.of(), Map.of());

  /** Copies the maps. */
  public Captions {
    // Map.copyOf probes linearly, which is slow for long runs of neighbouring keys.
    nodeLabels = Collections.unmodifiableMap(new HashMap<>(nodeLabels));
    edgeLabels = Collections.unmodifiableMap(new HashMap<>(edgeLabels));
    positions = Collections.unmodifiableMap(new HashMap<>(positions));
  }

  /**
   * A point of a drawing, at any scale.
   *
   * @param x grows to the right
   * @param y grows upwards
   */
  public record Position(double x, double y) {}
}
