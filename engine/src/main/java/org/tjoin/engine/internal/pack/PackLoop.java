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
  private static final int TRIES_PER_WIDTH = 2;
  private static final int TRIES_AT_LAST_WIDTH = 6;

  /** A failed check teaches new cuts, so it takes many before the width is given up. */
  private static final int FAILED_CHECKS_PER_WIDTH = 12;

  /** Far more than a run needs. It makes the running time polynomial, whatever the numbers. */
  private static final long TRIES_PER_EDGE = 200;

  private final Run run;
  private final Residual residual;
  private final JoinChooser chooser;
  private final CutCheck cutCheck;

  /** The weight that the next join should reach. */
  private long width = Long.MAX_VALUE;

  /** The width at which each unchecked step was chosen. */
  private final List<Long> uncheckedWidths = new ArrayList<>();

  /** Starts high, since many runs end within a few steps and then need no check at all. */
  private int stepsPerCheck = 16;

  private int failuresAtWidth;
  private int furthestStep;
  private long triesLeft;

  /** The best join so far for the next step. */
  private Optional<Indices> best = Optional.empty();

  PackLoop(Run run, Residual residual) {
    this.run = run;
    this.residual = residual;
    chooser = new JoinChooser(run, residual);
    cutCheck = new CutCheck(run, residual);
  }

  /**
   * Takes steps until nothing is left to pack or no join of the least width is found. What remains
   * is then checked: its minimum T-cut is the value left.
   */
  void pack(long leastWidth) {
    width = Math.max(width, leastWidth);
    triesLeft = TRIES_PER_EDGE * residual.graph().edgeCount();
    while (residual.remaining() > 0) {
      Interrupts.check();

      Optional<Step> step = choose(leastWidth);
      if (step.isPresent()) {
        residual.take(step.get());
        uncheckedWidths.add(width);
        width = step.get().weight();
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
    if (failuresAtWidth > FAILED_CHECKS_PER_WIDTH) {
      narrow();
    }
    long bestWeight = best.map(residual::weightAllowed).orElse(0L);
    int tries = 0;
    while (bestWeight < width) {
      if (width < leastWidth || triesLeft-- <= 0) {
        return Optional.empty();
      }
      Interrupts.check();
      Optional<Indices> join = chooser.cheapest(width, residual.steps().size());
      if (join.isPresent()) {
        long weight = residual.weightAllowed(join.get());
        if (weight > bestWeight) {
          best = join;
          bestWeight = weight;
        }
        chooser.punish(join.get(), width);
      }
      if (bestWeight < width
          && (join.isEmpty() || ++tries >= (width == 1 ? TRIES_AT_LAST_WIDTH : TRIES_PER_WIDTH))) {
        narrow();
        tries = 0;
      }
    }
    return width < leastWidth
        ? Optional.empty()
        : Optional.of(new Step(best.orElseThrow(), bestWeight));
  }

  private void narrow() {
    width = width - Math.max(1, width / 5);
    failuresAtWidth = 0;
  }

  /** Checks the steps so far, undoes those that overdraw a cut, and returns whether all stand. */
  private boolean check() {
    if (cutCheck.passes()) {
      stepsPerCheck = failuresAtWidth == 0 ? 2 * stepsPerCheck : stepsPerCheck;
      failuresAtWidth = 0;
      uncheckedWidths.clear();
      chooser.forgive();
      return true;
    }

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
    stepsPerCheck = Math.max(1, uncheckedWidths.size() / 2);
    return false;
  }
}
