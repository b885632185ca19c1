package org.tjoin.engine.internal.terms;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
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

  private final Supplier<BeamSearch> beams;

  private Peel greedy;

  private FewTerms(Run run, Demands demands, Rational goal) {
    this.run = run;
    this.demands = new Demands(demands.graph(), demands.numerators(), BigInteger.ONE);
    unit = demands.valueOf(BigInteger.ONE);
    this.goal = goal.divide(unit);
    greedy = Peel.of(demands);
    Demands whole = this.demands;
    beams = Suppliers.memoize(() -> new BeamSearch(run, whole));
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
   * Like {@link #find} with all terms wanted, where it is not known whether an odd set falls short.
   * Returns nothing if one does. Usually the terms show that none does, and no cut is needed.
   */
  public static Optional<Terms> findIfPossible(Run run, Demands demands) {
    FewTerms search = new FewTerms(run, demands, demands.sum(demands.edgesAt(0)));
    Terms start;
    try {
      start = search.soundStart(search.peelGreedily(Integer.MAX_VALUE));
      // A start that leaves no odd set short shows that there was none.
      if (start.list().isEmpty() && !search.leavesNoSetShort(start)) {
        return Optional.empty();
      }
    } catch (CancellationException interrupted) {
      return Optional.of(search.interruptedTerms());
    }
    return Optional.of(
        search.stoppable(() -> search.improved(search.packedAfter(start), Integer.MAX_VALUE)));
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
   * T-cut is lighter than that. This never calls the engine's loop. After an interrupt the joins
   * are only feasible.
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
    Terms terms = search.stoppable(() -> search.soundStart(search.peelGreedily(Integer.MAX_VALUE)));
    // Unchecked joins are safe only while the interrupt stands, and stops the caller too.
    return terms.stopped() && !Thread.currentThread().isInterrupted() ? List.of() : terms.list();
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
      return interruptedTerms();
    }
  }

  private Terms interruptedTerms() {
    return new Terms(greedy.terms().list(), true).times(unit);
  }

  private Terms fewest(int wanted) {

    Terms heavy = peelGreedily(beams.get().isAffordable() ? Integer.MAX_VALUE : wanted);
    if (!beams.get().isAffordable() && heavy.list().size() == wanted && leavesNoSetShort(heavy)) {
      return heavy;
    }
    return improved(finished(heavy), wanted);
  }

  /** Returns a complete decomposition, or one with fewer terms if a beam search finds it. */
  private Terms improved(Terms complete, int wanted) {
    Terms first = complete.merged();
    Terms best = first;
    // Once odd sets have been in the way, it pays to look at them after each term.
    Predicate<Peel> sound =
        greedy.isComplete() ? peel -> true : peel -> leavesNoSetShort(peel.terms());
    try {
      for (Style style : List.of(Style.REPEATING, Style.HEAVY)) {
        if (best.stopped() || !beams.get().mightBeat(best.list().size())) {
          break;
        }
        Optional<Peel> peel = beams.get().search(style, best.list().size() - 1, sound);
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
    return packedAfter(soundStart(terms));
  }

  private Terms packedAfter(Terms kept) {
    return kept.value().equals(goal) ? kept : kept.plus(demands.minus(kept.list()).pack(run));
  }

  /** Returns a start of some terms that leaves no odd set short: the longest, or nearly. */
  private Terms soundStart(Terms terms) {
    Terms kept = terms;
    for (int step = 1; !kept.list().isEmpty() && !kept.value().equals(goal); step *= 2) {
      Demands left = demands.minus(kept.list());
      Indices exits = left.scarcestExits(run);
      if (left.sum(exits).equals(goal.subtract(kept.value()))) {
        break;
      }
      // The growing step bounds the number of minimum cuts.
      kept = kept.first(Math.max(0, Math.min(allowedBy(exits, kept), kept.list().size() - step)));
    }
    return kept;
  }

  /** Counts the terms that can be taken before an odd set with these exits falls short. */
  private int allowedBy(Indices exits, Terms terms) {
    boolean[] isExit = exits.toFlags(demands.graph().edgeCount());
    Rational slack = demands.sum(exits).subtract(goal);
    int count = 0;
    for (WeightedJoin term : terms.list()) {
      long crossings = term.edges().stream().filter(edge -> isExit[edge]).count();
      slack = slack.subtract(term.weight().multiply(Rational.of(crossings - 1)));
      if (slack.signum() < 0) {
        break;
      }
      count++;
    }
    return count;
  }

  private boolean leavesNoSetShort(Terms terms) {
    Demands left = demands.minus(terms.list());
    return left.sum(left.scarcestExits(run)).equals(goal.subtract(terms.value()));
  }
}
