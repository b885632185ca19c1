package org.tjoin.engine.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.engine.internal.Run;

/**
 * The Pack T-joins loop at one unit: choose a join, give it a whole weight, subtract. Steps are
 * taken on the word of the cut pool and checked late. A cut's slack never grows, so one check
 * covers all steps before it, and a failed one shows how far to go back.
 */
final class PackLoop {
  private final Run run;
  private final Residual residual;
  private final JoinChooser chooser;

  /** The weight that the next join should reach. */
  private long width = Long.MAX_VALUE;

  /** The width at which each unchecked step was chosen. */
  private final List<Long> uncheckedWidths = new ArrayList<>();

  private int stepsPerCheck = 1;
  private int failuresAtWidth;
  private int furthestStep;
  private Optional<Indices> best = Optional.empty();

  PackLoop(Run run, Residual residual) {
    this.run = run;
    this.residual = residual;
    chooser = new JoinChooser(run, residual);
  }

  /**
   * Takes steps until nothing is left to pack or no join of the least width is found. What remains
   * is then checked: its minimum T-cut is the value left.
   */
  void pack(long leastWidth) {
    width = Long.MAX_VALUE;
    while (residual.remaining() > 0) {
      Interrupts.check();
      Optional<Step> step = choose(leastWidth);
      if (step.isPresent()) {
        residual.take(step.get());
        uncheckedWidths.add(width);
        best = Optional.empty();
        if (residual.remaining() > 0 && uncheckedWidths.size() >= stepsPerCheck) {
          check();
        }
        run.progress()
            .onProgress(
                residual.unscaled(residual.goal() - residual.remaining()),
                residual.unscaled(residual.goal()));
      } else if (uncheckedWidths.isEmpty() || check()) {
        return;
      }
    }
  }

  private Optional<Step> choose(long leastWidth) {
    width = Math.min(width, chooser.widthBound());
    if (failuresAtWidth > Tune.FAILS) {
      narrow();
    }
    long bestWeight = best.map(residual::weightAllowed).orElse(0L);
    int tries = 0;
    while (width >= leastWidth && bestWeight < width) {
      Interrupts.check();
      Optional<Indices> join = chooser.cheapest(width, residual.steps().size());
      int against = -1;
      long weight = -1;
      if (join.isPresent()) {
        weight = residual.weightAllowed(join.get());
        if (weight > bestWeight) {
          best = join;
          bestWeight = weight;
        }
        against = chooser.punish(join.get(), width);
      }
      if (Tune.V)
        Tune.log(
            "  try width="
                + width
                + " weight="
                + weight
                + " against="
                + against
                + " left="
                + residual.remaining()
                + " step="
                + residual.steps().size());
      if (bestWeight < width && (join.isEmpty() || ++tries >= Tune.TRIES * (width == 1 ? 3 : 1))) {
        narrow();
        tries = 0;
      }
    }
    return width < leastWidth
        ? Optional.empty()
        : Optional.of(new Step(best.orElseThrow(), bestWeight));
  }

  private void narrow() {
    width = Math.min(width - 1, (long) (width * Tune.SHRINK));
    failuresAtWidth = 0;
  }

  /** Checks the steps so far, undoes those that overdraw a cut, and returns whether all stand. */
  private boolean check() {
    run.stats().counter("checks").increment();
    List<int[]> violated = ViolatedCuts.find(run, residual);
    if (Tune.V)
      Tune.log(
          "check "
              + violated.size()
              + " left="
              + residual.remaining()
              + " pool="
              + residual.pool().size());
    if (violated.isEmpty()) {
      stepsPerCheck = failuresAtWidth == 0 ? 2 * stepsPerCheck : stepsPerCheck;
      failuresAtWidth = 0;
      uncheckedWidths.clear();
      chooser.forgive();
      return true;
    }
    violated.forEach(residual::learn);
    if (!residual.pool().isOverdrawn()) {
      throw run.blame(GomoryHuProvider.class, "a cut that it gave as below the bound is not");
    }
    while (residual.pool().isOverdrawn()) {
      if (uncheckedWidths.isEmpty()) {
        throw run.blame(GomoryHuProvider.class, "an earlier tree missed a cut below the bound");
      }
      best = Optional.of(residual.undo().join());
      width = uncheckedWidths.remove(uncheckedWidths.size() - 1);
    }
    if (residual.steps().size() > furthestStep) {
      furthestStep = residual.steps().size();
      failuresAtWidth = 0;
    }
    failuresAtWidth++;
    stepsPerCheck = Math.max(1, stepsPerCheck / 2);
    return false;
  }
}
