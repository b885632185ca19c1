package org.tjoin.api.spi;

import java.math.BigInteger;
import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;

/**
 * A maximum flow, and the minimum cut that proves it.
 *
 * @param value the net flow out of the source
 * @param edgeFlows each edge's net flow from its end u to its end v; negative the other way
 * @param sourceSide the nodes on the source's side of a minimum cut
 */
public record Flow(BigInteger value, Amounts edgeFlows, Indices sourceSide) {}
