package org.tjoin.api.result;

import java.util.Locale;
import java.util.Optional;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;

/**
 * A conjecture tried on one graph, in which a capacity stands for that many parallel edges.
 *
 * @param <N> the type of the nodes
 * @param network the graph
 * @param index the graph's position in its file, from 1; 1 for a graph on its own
 * @param conjecture the statement's name, such as {@code fulkerson}
 * @param verdict the outcome
 * @param reason the outcome in plain words; empty when the statement holds
 * @param terminals the set T, in ascending order: the statement's own, else the caller's
 * @param family the largest family found; always there when the statement holds or fails
 * @param witnessNodes an odd set whose cut is too small for the hypothesis, else empty
 * @param witnessEdges a subdivision of a graph that the hypothesis forbids, else empty
 */
public record ConjectureTrial<N>(
    Network<N> network,
    long index,
    String conjecture,
    Verdict verdict,
    String reason,
    Indices terminals,
    Optional<DisjointJoins<N>> family,
    Indices witnessNodes,
    Indices witnessEdges)
    implements Result<N> {
  /** The outcome of a trial. */
  public enum Verdict {
    /** The family is as large as the statement says. */
    HOLDS,
    /** The hypothesis is met, and an exhaustive search found no such family. */
    FAILS,
    /** The graph does not meet the hypothesis. */
    NOT_APPLICABLE,
    /** The run was stopped. */
    UNDECIDED;

    /** Returns the name in results, such as {@code not-applicable}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns this trial at another position in its file. */
  public ConjectureTrial<N> withIndex(long index) {
    return new ConjectureTrial<>(
        network, index, conjecture, verdict, reason, terminals, family, witnessNodes, witnessEdges);
  }
}
