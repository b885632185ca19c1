package org.tjoin.engine;

/**
 * Which tour to look for.
 *
 * @param <N> the type of the nodes
 * @param start where it starts
 */
public record TourOptions<N>(N start) {}
