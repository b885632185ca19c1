package org.tjoin.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.PlanarityProvider;

/**
 * The conformance tests of a {@link PlanarityProvider}. Extend it, and fill in {@link #provider}.
 */
public abstract class PlanarityProviderKit {
  /** Returns the provider under test. */
  protected abstract PlanarityProvider provider();

  /** Covers parts of triangulations, with loops, parallel edges and isolated nodes. */
  @Test
  public void acceptsPlanarGraphs() {
    assertEquals(Optional.empty(), provider().kuratowskiSubdivision(Graph.of(0)));
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int nodes = 3 + random.nextInt(30);
      List<int[]> edges = triangulation(random, nodes);
      edges.removeIf(edge -> random.nextInt(5) == 0);
      Graph graph = withClutter(random, nodes, edges);
      assertEquals(Optional.empty(), provider().kuratowskiSubdivision(graph), graph::toString);
    }
  }

  /**
   * Covers triangulations with an edge too many, and sparse graphs that Euler's bound lets pass.
   */
  @Test
  public void findsSubdivisions() {
    assertFindsSubdivision(WholeFamilies.petersen());
    assertFindsSubdivision(WholeFamilies.flower(7));
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      int nodes = 5 + random.nextInt(30);
      List<int[]> edges = triangulation(random, nodes);
      // The last node has only three neighbours, so one of four others is new to it.
      IntStream.range(0, 4).forEach(node -> edges.add(new int[] {node, nodes - 1}));
      assertFindsSubdivision(withClutter(random, nodes, edges));
    }
  }

  /** Covers K3,3 with paths that are longer than any stack is deep. */
  @Test
  public void followsLongPaths() {
    IntStream.Builder ends = IntStream.builder();
    int nodes = 6;
    for (int path = 0; path < 9; path++) {
      ends.add(path / 3);
      for (int i = 0; i < 3000; i++) {
        ends.add(nodes).add(nodes++);
      }
      ends.add(3 + path % 3);
    }
    assertFindsSubdivision(Graph.of(nodes, ends.build().toArray()));
  }

  /** An interrupted call on a large graph must throw. */
  @Test
  public void stopsWhenInterrupted() {
    PlanarityProvider provider = provider();
    Graph graph = WholeFamilies.flower(1001);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> provider.kuratowskiSubdivision(graph));
    } finally {
      Thread.interrupted();
    }
  }

  private void assertFindsSubdivision(Graph graph) {
    Optional<Indices> found = provider().kuratowskiSubdivision(graph);
    assertTrue(found.isPresent(), () -> "called planar: " + graph);
    assertEquals(
        found.get().stream().distinct().sorted().toList(), found.get(), "edges must ascend");
    Graph part = graph.subgraph(found.get());
    Indices corners =
        Indices.where(part.nodeCount(), node -> part.degree(node) != 0 && part.degree(node) != 2);
    Set<Set<Integer>> neighbourhoods = new HashSet<>();
    int degree = corners.size() == 5 ? 4 : 3;
    for (int corner : corners) {
      Set<Integer> neighbours = new HashSet<>();
      for (int i = 0; i < part.degree(corner); i++) {
        int arc = part.arc(corner, i);
        while (part.degree(part.head(arc)) == 2) {
          arc = part.arc(part.head(arc), 0) + part.arc(part.head(arc), 1) - (arc ^ 1);
        }
        neighbours.add(part.head(arc));
      }
      assertTrue(
          part.degree(corner) == degree
              && neighbours.size() == degree
              && !neighbours.contains(corner),
          () -> "a wrong corner in " + part);
      neighbourhoods.add(neighbours);
    }
    assertTrue(
        corners.size() == 5 || (corners.size() == 6 && neighbourhoods.size() == 2),
        () -> "neither K5 nor K3,3: " + part);
  }

  /** Puts each new node into a random face. */
  private static List<int[]> triangulation(Random random, int nodes) {
    List<int[]> edges =
        new ArrayList<>(List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 0}));
    List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}, new int[] {0, 1, 2}));
    for (int node = 3; node < nodes; node++) {
      int[] face = faces.remove(random.nextInt(faces.size()));
      for (int i = 0; i < 3; i++) {
        edges.add(new int[] {face[i], node});
        faces.add(new int[] {face[i], face[(i + 1) % 3], node});
      }
    }
    return edges;
  }

  private static Graph withClutter(Random random, int nodes, List<int[]> edges) {
    edges.addAll(List.copyOf(edges.subList(0, edges.size() / 4)));
    edges.add(new int[] {0, 0});
    Collections.shuffle(edges, random);
    return Graph.of(nodes + 1, edges.stream().flatMapToInt(Arrays::stream).toArray());
  }
}
