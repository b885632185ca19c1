package org.tjoin.engine.internal.pack;

import org.tjoin.api.Indices;

/** A join with its weight, in the loop's current unit. */
record Step(Indices join, long weight) {}
