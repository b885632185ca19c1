package org.tjoin.engine.internal.terms;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Rational;
import org.tjoin.api.result.WeightedJoin;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.Run;

/**
 * Looks for a decomposition with few terms. To find the fewest is NP-hard, even for a matrix.
 *
 * <p>A first pass takes bottleneck matchings. Small demands then get a beam search in each {@link
 * Style}, as wide as a fixed amount of work allows. All of these overlook odd sets. If a pass comes
 * to an end, its terms are their own proof. If it gets stuck, it keeps the terms that left no odd
 * set short, and the engine's loop packs the rest.
 */
public final class FewTerms {
  private final Run run;

  /** The demands with the denominator 1, in which all terms here are measured. */
  private final Demands demands;

  private final Rational unit;

  /** The demand on the exits of the lightest odd set. */
  private final Rational goal;

  private Peel greedy;

  private FewTerms(Run run, Demands demands, Rational goal) {
    this.run = run;
    this.demands = new Demands(demands.graph(), demands.numerators(), BigInteger.ONE);
    unit = demands.valueOf(BigInteger.ONE);
    this.goal = goal.divide(unit);
    greedy = Peel.of(demands);
  }

  /**
   * Returns perfect matchings that add up to demands with equal node sums, of which no odd set
   * falls short.
   *
   * @param wanted a number of heavy terms after which the rest may be left out
   */
  public static Terms find(Run run, Demands demands, int wanted) {
    FewTerms search = new FewTerms(run, demands, demands.sum(demands.edgesAt(0)));
    return search.stoppable(() -> search.fewest(wanted));
  }

  /**
   * Packs perfect matchings into demands with equal node sums, of which an odd set falls short.
   *
   * @param goal the demand on the exits of the lightest odd set, which limits the total weight
   */
  public static Terms towards(Run run, Demands demands, Rational goal) {
    FewTerms search = new FewTerms(run, demands, goal);
    return search.stoppable(() -> search.finished(search.peelGreedily(Integer.MAX_VALUE)));
  }

  /**
   * Returns few heavy joins of whole weight with which an optimal packing can begin, and which are
   * often all of one. There are none unless every node is a terminal with the same sum, and no
   * T-cut is lighter than that. This never calls the engine's loop.
   */
  public static List<WeightedJoin> opening(Run run, Instance instance) {
    Graph graph = instance.graph();
    if (instance.terminals().size() < graph.nodeCount()
        || IntStream.range(0, graph.edgeCount()).anyMatch(edge -> graph.u(edge) == graph.v(edge))) {
      return List.of();
    }
    Demands demands = new Demands(graph, instance.capacities(), BigInteger.ONE);
    Amounts sums = demands.nodeSums();
    if (IntStream.range(1, sums.size()).anyMatch(node -> sums.compare(0, node) != 0)) {
      return List.of();
    }
    FewTerms search = new FewTerms(run, demands, Rational.of(sums.get(0)));
    return search.soundStart(search.peelGreedily(Integer.MAX_VALUE)).list();
  }

  /** Takes perfect matchings out of any demands until what remains holds none. */
  public static Terms exhaust(Run run, Demands demands) {
    FewTerms search = new FewTerms(run, demands, demands.sum(demands.edgesAt(0)));
    return search.stoppable(() -> search.peelGreedily(Integer.MAX_VALUE));
  }

  private Terms stoppable(Supplier<Terms> search) {
    try {
      return search.get().times(unit);
    } catch (CancellationException interrupted) {
      return new Terms(greedy.terms().list(), true).times(unit);
    }
  }

  private Terms fewest(int wanted) {
    BeamSearch beams = new BeamSearch(run, demands);
    Terms heavy = peelGreedily(beams.isAffordable() ? Integer.MAX_VALUE : wanted);
    if (!beams.isAffordable() && heavy.list().size() == wanted && leavesNoSetShort(heavy)) {
      return heavy;
    }
    Terms first = finished(heavy).merged();
    Terms best = first;
    // Once odd sets have been in the way, it pays to look at them after each term.
    Predicate<Peel> sound =
        greedy.isComplete() ? peel -> true : peel -> leavesNoSetShort(peel.terms());
    try {
      for (Style style : Style.values()) {
        if (best.stopped() || !beams.mightBeat(best.list().size())) {
          break;
        }
        Optional<Peel> peel = beams.search(style, best.list().size() - 1, sound);
        Terms rival = peel.isPresent() ? finished(peel.get().terms()).merged() : best;
        best = !rival.stopped() && rival.list().size() < best.list().size() ? rival : best;
      }
    } catch (CancellationException interrupted) {
      // A complete answer is at hand, only perhaps with more terms than needed.
      run.stats().counter("searches-cut-short").increment();
    }
    return first.first(wanted).value().compareTo(best.first(wanted).value()) > 0 ? first : best;
  }

  private Terms peelGreedily(int most) {
    Peeler peeler = new Peeler(run, demands.graph(), Style.HEAVY);
    Rational done = Rational.ZERO;
    for (int taken = 0; taken < most && !greedy.isComplete(); taken++) {
      Optional<Peel> next = peeler.heaviest(greedy);
      if (next.isEmpty()) {
        break;
      }
      greedy = next.get();
      done = done.add(greedy.lastWeight());
      run.progress().onProgress(done.multiply(unit), goal.multiply(unit));
    }
    return greedy.terms();
  }

  /** Has the engine pack whatever the sound terms leave. */
  private Terms finished(Terms terms) {
    Terms kept = soundStart(terms);
    return kept.value().equals(goal) ? kept : kept.plus(demands.minus(kept.list()).pack(run));
  }

  /** Returns the longest start of some terms that leaves no odd set short. */
  private Terms soundStart(Terms terms) {
    if (terms.value().equals(goal)) {
      return terms;
    }
    int sound = 0;
    int unsound = terms.list().size() + 1;
    // The trouble mostly starts near the end, so the steps back begin small.
    for (int step = 1; unsound - sound > 1; step = Math.min(2 * step, unsound)) {
      int count = Math.max(unsound - step, (sound + unsound) / 2);
      if (leavesNoSetShort(terms.first(count))) {
        sound = count;
      } else {
        unsound = count;
      }
    }
    return terms.first(sound);
  }

  private boolean leavesNoSetShort(Terms terms) {
    return demands.minus(terms.list()).oddSetLimit(run).equals(goal.subtract(terms.value()));
  }
}
