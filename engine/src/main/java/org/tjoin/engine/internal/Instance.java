package org.tjoin.engine.internal;

import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;

/**
 * A problem in whole numbers, as the algorithms see it.
 *
 * @param capacities at least 0 each
 * @param terminals ascending, distinct, at least two and even in number
 */
public record Instance(Graph graph, Amounts capacities, Indices terminals) {}
