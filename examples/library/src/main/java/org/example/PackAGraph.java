package org.example;

import java.util.List;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.Packing;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.engine.TJoins;

/** Packs the T-joins of a square whose corners are all terminals. */
public final class PackAGraph {
  private PackAGraph() {}

  public static void main(String[] args) {
    Network<String> square =
        Network.<String>builder()
            .addEdge("a", "b", 2)
            .addEdge("b", "c", Rational.of(1, 2))
            .addEdge("c", "d", 3)
            .addEdge("d", "a", Rational.parse("0.5"))
            .build();
    Packing<String> packing = TJoins.create().pack(square, List.of("a", "b", "c", "d"));
    System.out.println("value " + packing.value());
    for (WeightedJoin join : packing.joins()) {
      System.out.println(join.weight() + " times the edges " + join.edges());
    }
  }
}
