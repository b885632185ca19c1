package org.tjoin.engine;

/** The statements that can be tried on a graph. */
public enum Conjecture {}
