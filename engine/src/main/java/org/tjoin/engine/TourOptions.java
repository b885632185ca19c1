package org.tjoin.engine;

/**
 * Which tour to look for.
 *
 * @param <N> the type of the nodes
 */
public final class TourOptions<N> {}
