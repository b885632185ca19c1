package org.tjoin.api.result;

import java.math.BigInteger;
import java.util.List;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.Rational;

/**
 * A family of T-joins that uses each edge at most k times its capacity, rounded down.
 *
 * @param <N> the type of the nodes
 * @param network the graph with its capacities
 * @param terminals the set T, in ascending order
 * @param k how many times its capacity an edge may be used: at least 1
 * @param value the size of the family: the sum of the joins' weights
 * @param cut the T-cut that gives the {@link #bound}, with its capacity not multiplied by k
 * @param joins distinct T-joins without cycles, heaviest first; a weight is a number of copies
 * @param proof why no family is larger
 */
public record DisjointJoins<N>(
    Network<N> network,
    Indices terminals,
    long k,
    Rational value,
    Cut cut,
    List<WeightedJoin> joins,
    Proof proof)
    implements Result<N> {
  /** Why no family is larger. */
  public enum Proof {
    /** The value meets the bound, which anyone can check. */
    BOUND,
    /** The value is below the bound, and an exhaustive search found no larger family. */
    SEARCH,
    /** The run was stopped, and a larger family may exist. */
    NONE
  }

  /** Copies the list. */
  public DisjointJoins {
    joins = List.copyOf(joins);
  }

  /** Returns whether no family is larger. */
  public boolean optimal() {
    return proof != Proof.NONE;
  }

  /** Returns how many joins may use an edge: k times its capacity, rounded down. */
  public BigInteger allowance(int edge) {
    return network
        .numerators()
        .get(edge)
        .multiply(BigInteger.valueOf(k))
        .divide(network.denominator());
  }

  /**
   * Returns the sum of the allowances of the cut's edges, which no family can exceed. For whole
   * capacities it is k times the cut's capacity.
   */
  public Rational bound() {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < cut.edges().size(); i++) {
      sum = sum.add(allowance(cut.edges().at(i)));
    }
    return Rational.of(sum);
  }
}
