package org.tjoin.api.spi;

import java.math.BigInteger;

/**
 * Bounded flows into a growing set of sinks, on one undirected graph and from one thread. A good
 * workspace looks only as far from each source as it must. After an exception it is of no further
 * use.
 */
public interface FlowWorkspace {
  /** Makes a node a sink, if it is not one yet. */
  void addSink(int node);

  /**
   * Sends as much of a demand as possible from a node to the sinks. Earlier calls take no capacity
   * away: the value is the lesser of the demand and the least cut between the source and all sinks.
   *
   * @param source a node that is not a sink
   * @param demand at least 0
   */
  LocalFlow send(int source, BigInteger demand);
}
