package org.tjoin.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private final Network<String> network =
      Network.<String>builder()
          .addEdge("a", "b", Rational.of(1, 2))
          .addEdge("b", "a", Rational.of(1, 3))
          .addEdge("b", "b", 7)
          .addEdge("b", "c", 0)
          .addNode("d")
          .build();

  @Test
  void keepsLoopsParallelEdgesAndIsolatedNodes() {
    assertThat(network.nodes()).containsExactly("a", "b", "c", "d");
    assertThat(network.graph()).isEqualTo(Graph.of(4, 0, 1, 1, 0, 1, 1, 1, 2));
    assertThat(network.nodes(network.graph().oddNodes())).containsExactly("b", "c");
    assertThat(network.graph().edgesLeaving(Indices.of(1))).containsExactly(0, 1, 3);
  }

  @Test
  void scalesValuesToOneDenominator() {
    assertThat(network.denominator()).isEqualTo(6);
    assertThat(network.numerators()).isEqualTo(Amounts.of(3, 2, 42, 0));
    assertThat(network.value(1)).isEqualTo(Rational.of(1, 3));
  }

  @Test
  void namesAnUnknownNode() {
    assertThat(network.numbersOf(List.of("d", "a"))).containsExactly(3, 0);
    assertThatThrownBy(() -> network.numbersOf(List.of("z")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'z'");
  }
}
