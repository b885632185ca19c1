package org.tjoin.api.result;

import org.tjoin.api.Indices;
import org.tjoin.api.Rational;

/**
 * One round of the paper's loop.
 *
 * @param join the edges of the T-join U of Step 1
 * @param alpha the weight that Step 2 gave it, perhaps 0
 * @param newTightSet the nodes of the set that Step 3 added; empty if it added none
 * @param familySize the number of tight sets after uncrossing
 */
public record Iteration(Indices join, Rational alpha, Indices newTightSet, int familySize) {}
