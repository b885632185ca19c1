package org.tjoin.api.spi;

import java.util.Optional;
import org.tjoin.api.Indices;

/**
 * A minimum T-join or perfect matching.
 *
 * @param edges its edges, in ascending order
 * @param duals weighted T-cuts of the same total that load no edge past its weight; only a single
 *     node's weight, and only for a matching, may be negative
 */
public record Join(Indices edges, Optional<OddSets> duals) {}
