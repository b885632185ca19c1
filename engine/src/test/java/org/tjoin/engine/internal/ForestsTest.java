package org.tjoin.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.internal.UnionFind;
import org.tjoin.kit.BruteForce;

class ForestsTest {
  @Test
  void keepsTheOddNodesAndLeavesNoCycle() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Graph graph = BruteForce.randomGraph(random, 1 + random.nextInt(12), random.nextInt(30));
      Forests forests = new Forests(graph);
      for (int call = 0; call < 4; call++) {
        Indices edges = Indices.where(graph.edgeCount(), edge -> random.nextBoolean());
        Indices forest = forests.withoutCycles(edges);
        assertThat(edges.containsAll(forest)).isTrue();
        assertThat(graph.subgraph(forest).oddNodes()).isEqualTo(graph.subgraph(edges).oddNodes());
        UnionFind components = new UnionFind(graph.nodeCount());
        assertThat(forest)
            .isSorted()
            .allMatch(edge -> components.union(graph.u(edge), graph.v(edge)));
      }
    }
  }
}
