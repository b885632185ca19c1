package org.tjoin.api.internal;

import java.util.Arrays;

/** Disjoint sets of the numbers below a size. */
public final class UnionFind {
  /** The parent, or at a root minus the set's size. */
  private final int[] parent;

  /** Puts each number below the size in a set of its own. */
  public UnionFind(int size) {
    parent = new int[size];
    Arrays.fill(parent, -1);
  }

  /** Returns the item that stands for the item's set. */
  public int find(int item) {
    int root = item;
    while (parent[root] >= 0) {
      root = parent[root];
    }
    for (int at = item; at != root; ) {
      int next = parent[at];
      parent[at] = root;
      at = next;
    }
    return root;
  }

  /** Merges two items' sets, and returns whether they were apart. */
  public boolean union(int first, int second) {
    int a = find(first);
    int b = find(second);
    if (a == b) {
      return false;
    }
    int larger = parent[a] <= parent[b] ? a : b;
    int smaller = a + b - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return true;
  }
}
