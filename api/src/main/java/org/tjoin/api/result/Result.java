package org.tjoin.api.result;

import org.tjoin.api.Network;

/**
 * An answer about a network. Later releases may add kinds of result.
 *
 * @param <N> the type of the network's nodes
 */
public interface Result<N> {
  /** Returns the network whose node and edge numbers this result uses. */
  Network<N> network();
}
