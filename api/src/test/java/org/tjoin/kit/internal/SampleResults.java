package org.tjoin.kit.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;
import org.tjoin.api.result.ConjectureTrial;
import org.tjoin.api.result.Cut;
import org.tjoin.api.result.CutPacking;
import org.tjoin.api.result.CutPacking.NestedCut;
import org.tjoin.api.result.Decomposition;
import org.tjoin.api.result.Decomposition.Outcome;
import org.tjoin.api.result.DisjointJoins;
import org.tjoin.api.result.GomoryHuTree;
import org.tjoin.api.result.Iteration;
import org.tjoin.api.result.MinimumCut;
import org.tjoin.api.result.MinimumJoin;
import org.tjoin.api.result.Packing;
import org.tjoin.api.result.Result;
import org.tjoin.api.result.Tour;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.api.spi.Report;
import org.tjoin.api.spi.ResultWriterProvider;

/** A result of each kind, worked out on paper, about graphs whose node names a test chooses. */
public record SampleResults(List<String> names) {
  public static final SampleResults PLAIN = new SampleResults(List.of("a", "b", "c", "d", "alone"));
  public static final SampleResults HOSTILE =
      new SampleResults(
          List.of(
              "</script><script>hacked=1</script>",
              "\"];",
              "=1+1",
              "\\N&amp;<!--\\",
              "\033[2J\n\u202e"));

  private static final Indices A_AND_C = Indices.of(0, 2);

  public static String written(ResultWriterProvider writer, Report report) {
    StringWriter out = new StringWriter();
    try {
      writer.write(report, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  public static String written(ResultWriterProvider writer, Result<?> result) {
    return written(writer, Report.of(result));
  }

  private static WeightedJoin weighted(String weight, int... edges) {
    return new WeightedJoin(Rational.parse(weight), Indices.of(edges));
  }

  /** Returns a square grid of unit edges whose terminals are two neighbours in a corner. */
  public static Packing<Integer> grid(int side) {
    Network.Builder<Integer> builder = Network.builder();
    builder.addEdge(0, 1, 1).addEdge(0, side, 1).addEdge(side, side + 1, 1).addEdge(1, side + 1, 1);
    for (int node = 1; node < side * side; node++) {
      if (node % side < side - 1 && node != side) {
        builder.addEdge(node, node + 1, 1);
      }
      if (node < side * (side - 1) && node != 1) {
        builder.addEdge(node, node + side, 1);
      }
    }
    Network<Integer> grid = builder.build();
    List<WeightedJoin> joins = List.of(weighted("1", 0), weighted("1", 1, 2, 3));
    return new Packing<>(
        grid, Indices.of(0, 1), Rational.of(2), Cut.around(grid, Indices.of(0)), joins, List.of());
  }

  public List<Result<String>> all() {
    return List.of(
        packing(),
        stopped(),
        cut(),
        tree(),
        join(),
        tour(),
        lottery(),
        schedule(),
        obstacle(),
        disjoint(),
        trial());
  }

  /** Returns a square with a parallel edge, a loop and an isolated node. */
  public Network<String> network() {
    Network.Builder<String> builder = Network.builder();
    names.forEach(builder::addNode);
    return builder
        .addEdge(names.get(0), names.get(1), 2)
        .addEdge(names.get(1), names.get(2), 3)
        .addEdge(names.get(0), names.get(3), Rational.of(1, 3))
        .addEdge(names.get(3), names.get(2), 1)
        .addEdge(names.get(0), names.get(1), 1)
        .addEdge(names.get(2), names.get(2), 1)
        .build();
  }

  public Packing<String> packing() {
    return new Packing<>(
        network(),
        A_AND_C,
        Rational.of(10, 3),
        cut().cut(),
        List.of(weighted("2", 0, 1), weighted("1", 1, 4), weighted("1/3", 2, 3)),
        List.of(
            new Iteration(Indices.of(0, 1), Rational.of(2), Indices.of(), 1),
            new Iteration(Indices.of(1, 4), Rational.ONE, Indices.of(0, 1), 2),
            new Iteration(Indices.of(2, 3), Rational.of(1, 3), Indices.of(), 2)));
  }

  public Packing<String> stopped() {
    return new Packing<>(
        network(), A_AND_C, Rational.of(2), cut().cut(), List.of(weighted("2", 0, 1)), List.of());
  }

  public MinimumCut<String> cut() {
    return new MinimumCut<>(network(), A_AND_C, Cut.around(network(), Indices.of(0)));
  }

  public GomoryHuTree<String> tree() {
    return new GomoryHuTree<>(
        network(),
        Indices.of(0, 2, 3),
        List.of(
            new GomoryHuTree.Edge(0, 2, Rational.of(10, 3)),
            new GomoryHuTree.Edge(3, 2, Rational.of(4, 3))),
        Indices.of(0, 2, 2, 3, 2));
  }

  public MinimumJoin<String> join() {
    List<NestedCut> cuts =
        List.of(
            new NestedCut(Rational.of(1, 3), Indices.of(0), 1),
            new NestedCut(Rational.of(2, 3), Indices.of(3), -1),
            new NestedCut(Rational.of(1, 3), Indices.of(2), -1));
    return new MinimumJoin<>(
        network(), A_AND_C, Rational.of(4, 3), Indices.of(2, 3), new CutPacking(A_AND_C, cuts));
  }

  public Tour<String> tour() {
    Indices odd = Indices.of(0, 1);
    CutPacking proof = new CutPacking(odd, List.of(new NestedCut(Rational.ONE, Indices.of(1), -1)));
    return new Tour<>(
        Rational.of(28, 3),
        0,
        0,
        Indices.of(0, 1, 5, 3, 2, 4, 4),
        new MinimumJoin<>(network(), odd, Rational.ONE, Indices.of(4), proof),
        Optional.empty(),
        false);
  }

  public DisjointJoins<String> disjoint() {
    List<WeightedJoin> joins = List.of(weighted("2", 0, 1), weighted("1", 1, 4));
    return new DisjointJoins<>(
        network(), A_AND_C, 1, Rational.of(3), cut().cut(), joins, DisjointJoins.Proof.BOUND);
  }

  public ConjectureTrial<String> trial() {
    return new ConjectureTrial<>(
        network(),
        7,
        "tait",
        ConjectureTrial.Verdict.FAILS,
        "see " + names.get(0),
        A_AND_C,
        Optional.of(disjoint()),
        Indices.of(),
        Indices.of());
  }

  /** Returns a rounded 2 x 2 matrix, whose first two names are rows, with two draws. */
  public Decomposition<String> lottery() {
    Network<String> matrix =
        Network.<String>builder()
            .addEdge(names.get(0), names.get(2), Rational.parse("0.75"))
            .addEdge(names.get(0), names.get(3), Rational.parse("0.25"))
            .addEdge(names.get(1), names.get(2), Rational.parse("0.25"))
            .addEdge(names.get(1), names.get(3), Rational.parse("0.76"))
            .build();
    return new Decomposition<>(
        matrix,
        true,
        false,
        Rational.of(1, 10),
        Outcome.ROUNDED,
        Rational.ONE,
        List.of(weighted("3/4", 0, 3), weighted("1/4", 1, 2)),
        List.of(new Decomposition.Leftover(3, Rational.of(1, 100))),
        Rational.of(200, 201),
        Optional.of(new Decomposition.Bound(Indices.of(0), Indices.of(0, 1), Rational.ONE)),
        Optional.empty(),
        Optional.of(new Decomposition.Samples(5, Indices.of(1, 0))));
  }

  public Decomposition<String> schedule() {
    return new Decomposition<>(
        triangle(),
        false,
        true,
        Rational.ZERO,
        Outcome.EXACT,
        Rational.of(3),
        List.of(weighted("1", 0), weighted("1", 1), weighted("1", 2)),
        List.of(),
        Rational.ONE,
        Optional.of(new Decomposition.Bound(Indices.range(3), Indices.range(3), Rational.of(3))),
        Optional.empty(),
        Optional.empty());
  }

  public Decomposition<String> obstacle() {
    Decomposition.Obstacle oddSet =
        new Decomposition.Obstacle(
            Decomposition.Obstacle.Kind.ODD_SET,
            Indices.range(3),
            Rational.ZERO,
            0,
            Rational.of(2));
    return new Decomposition<>(
        triangle(),
        false,
        false,
        Rational.ZERO,
        Outcome.IMPOSSIBLE,
        Rational.ZERO,
        List.of(),
        List.of(),
        Rational.ZERO,
        Optional.empty(),
        Optional.of(oddSet),
        Optional.empty());
  }

  private Network<String> triangle() {
    return Network.<String>builder()
        .addEdge(names.get(0), names.get(1), 1)
        .addEdge(names.get(1), names.get(2), 1)
        .addEdge(names.get(2), names.get(0), 1)
        .build();
  }
}
