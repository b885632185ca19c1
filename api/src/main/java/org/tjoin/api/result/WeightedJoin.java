package org.tjoin.api.result;

import org.tjoin.api.Indices;
import org.tjoin.api.Rational;

/**
 * A T-join or matching with its share of a packing.
 *
 * @param weight a positive number
 * @param edges the edges, in ascending order
 */
public record WeightedJoin(Rational weight, Indices edges) {}
