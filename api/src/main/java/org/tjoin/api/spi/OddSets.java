package org.tjoin.api.spi;

import org.tjoin.api.Amounts;
import org.tjoin.api.Indices;

/**
 * A dual solution: a laminar family of node sets with weights, in linear size. Sets are numbered
 * from 0, and a set precedes the sets that contain it.
 *
 * @param innermost for each node, the smallest set that holds it, or -1
 * @param parents for each set, the smallest other set that contains it, or -1
 * @param doubledWeights twice each set's weight, which makes it whole
 */
public record OddSets(Indices innermost, Indices parents, Amounts doubledWeights) {}
