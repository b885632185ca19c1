package org.tjoin.engine;

/** Which family of joins to look for. */
public final class DisjointOptions {}
