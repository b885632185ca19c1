package org.tjoin.engine.internal.pack;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Solution;
import org.tjoin.engine.internal.cut.MinimumCuts;
import org.tjoin.engine.internal.paper.PaperPacker;

/** The fast method for capacities that fit a {@code long} with room to halve the unit. */
final class NarrowPacker {
  /** Bounds the denominator that the loop may reach before the paper's exact steps take over. */
  static final int MOST_HALVINGS = 8;

  /** The largest sum of capacities that stays narrow through all halvings. */
  static final long LARGEST_TOTAL = Amounts.NARROW_TOTAL >> MOST_HALVINGS;

  /** When to stop. */
  enum Aim {
    /** At the optimum. */
    OPTIMAL,
    /** When no more joins of whole weight are found. */
    WHOLE,
    /** When joins become too light to matter beside the rounding of the capacities. */
    COARSE
  }

  private final Run run;
  private final Indices cutSide;
  private final Indices usable;
  private final Residual residual;
  private final int cutSize;

  private NarrowPacker(Run run, Instance instance, Indices cutSide) {
    this.run = run;
    this.cutSide = cutSide;
    Graph whole = instance.graph();
    Amounts capacities = instance.capacities();
    usable =
        Indices.where(
            whole.edgeCount(),
            edge -> capacities.signum(edge) > 0 && whole.u(edge) != whole.v(edge));
    Graph graph = whole.subgraph(usable);
    int[] cut = graph.edgesLeaving(cutSide).toIntArray();
    cutSize = cut.length;
    residual =
        new Residual(graph, instance.terminals(), capacities.select(usable).toLongArray(), cut);
  }

  static Solution pack(Run run, Instance instance, Aim aim) {
    Indices cutSide;
    try {
      cutSide = MinimumCuts.minimumTCut(run, instance);
    } catch (CancellationException interrupted) {
      return new Solution(lightestTerminal(instance), List.of(), List.of(), true);
    }
    Tune.log("cut");
    NarrowPacker packer = new NarrowPacker(run, instance, cutSide);
    try {
      return packer.pack(aim);
    } catch (CancellationException interrupted) {
      return packer.solution(List.of(), true);
    }
  }

  /** Returns the terminal whose star is the lightest, which gives a first bound on any packing. */
  static Indices lightestTerminal(Instance instance) {
    Graph graph = instance.graph();
    Function<Integer, BigInteger> star =
        node ->
            instance
                .capacities()
                .sum(
                    Indices.of(
                        IntStream.range(0, graph.degree(node))
                            .map(i -> graph.arc(node, i) / 2)
                            .toArray()));
    return Indices.of(Collections.min(instance.terminals(), Comparator.comparing(star)));
  }

  private Solution pack(Aim aim) {
    PackLoop loop = new PackLoop(run, residual);
    if (aim == Aim.COARSE) {
      loop.pack(2L * (cutSize + 1));
      return solution(List.of(), false);
    }
    while (true) {
      loop.pack(1);
      if (residual.remaining() == 0 || Endgame.finish(residual) || aim == Aim.WHOLE) {
        return solution(List.of(), false);
      }
      if (residual.halvings() == MOST_HALVINGS) {
        run.stats().counter("fallbacks").increment();
        Solution rest =
            PaperPacker.finish(
                run, new Instance(residual.graph(), residual.capacities(), residual.terminals()));
        return solution(rest.joins(), rest.stopped());
      }
      residual.halveUnit();
      Tune.log("halve");
    }
  }

  private Solution solution(List<WeightedJoin> rest, boolean stopped) {
    List<WeightedJoin> joins = new ArrayList<>();
    for (Step step : residual.steps()) {
      joins.add(new WeightedJoin(residual.unscaled(step.weight()), usable.select(step.join())));
    }
    for (WeightedJoin join : rest) {
      joins.add(
          new WeightedJoin(
              join.weight().multiply(residual.unscaled(1)), usable.select(join.edges())));
    }
    return new Solution(cutSide, joins, List.of(), stopped);
  }
}
