package org.tjoin.engine;

/** How to decompose. */
public final class DecomposeOptions {}
