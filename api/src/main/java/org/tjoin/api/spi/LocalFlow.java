package org.tjoin.api.spi;

import java.math.BigInteger;
import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;

/**
 * The answer of {@link FlowWorkspace#send}: a flow from a source to the sinks, listed only where it
 * runs.
 *
 * @param value the net flow out of the source
 * @param edges distinct edges; the others carry nothing
 * @param edgeFlows for each of those, the net flow from its end u to its end v
 * @param sourceSide if the value falls short of the demand, the smallest source side of a minimum
 *     cut, in any order; else empty
 */
public record LocalFlow(BigInteger value, Indices edges, Amounts edgeFlows, Indices sourceSide) {}
