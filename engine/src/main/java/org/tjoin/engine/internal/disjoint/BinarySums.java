package org.tjoin.engine.internal.disjoint;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Constraints on sums of binary numbers, each given as its variables from the lowest bit up. */
final class BinarySums {
  private final Clauses clauses;
  private final int zero;

  BinarySums(Clauses clauses) {
    this.clauses = clauses;
    zero = clauses.newVariables(1);
    clauses.add(-zero);
  }

  void requireEqual(List<int[]> numbers, BigInteger total) {
    int[] sum = sum(numbers);
    for (int bit = 0; bit < Math.max(sum.length, total.bitLength()); bit++) {
      clauses.add(total.testBit(bit) ? bit(sum, bit) : -bit(sum, bit));
    }
  }

  void requireAtMost(List<int[]> numbers, BigInteger most) {
    int[] sum = sum(numbers);
    int width = Math.max(sum.length, most.bitLength());
    int[] limit = new int[width];
    int[] highestFirst = new int[width];
    for (int bit = 0; bit < width; bit++) {
      limit[width - 1 - bit] = most.testBit(bit) ? -zero : zero;
      highestFirst[width - 1 - bit] = bit(sum, bit);
    }
    clauses.notBelow(limit, highestFirst);
  }

  private int bit(int[] number, int position) {
    return position < number.length ? number[position] : zero;
  }

  /** Adds in pairs, which keeps the carries few. */
  private int[] sum(List<int[]> numbers) {
    Deque<int[]> waiting = new ArrayDeque<>(numbers);
    while (waiting.size() > 1) {
      waiting.addLast(add(waiting.removeFirst(), waiting.removeFirst()));
    }
    return waiting.isEmpty() ? new int[0] : waiting.removeFirst();
  }

  private int[] add(int[] first, int[] second) {
    int[] sum = new int[Math.max(first.length, second.length) + 1];
    int carry = zero;
    for (int position = 0; position < sum.length - 1; position++) {
      int a = bit(first, position);
      int b = bit(second, position);
      sum[position] = clauses.newVariables(1);
      clauses.parity(new int[] {a, b, carry, sum[position]}, false);
      carry = majority(a, b, carry);
    }
    sum[sum.length - 1] = carry;
    return sum;
  }

  private int majority(int a, int b, int c) {
    int result = clauses.newVariables(1);
    for (int sign = -1; sign <= 1; sign += 2) {
      clauses.add(sign * a, sign * b, -sign * result);
      clauses.add(sign * a, sign * c, -sign * result);
      clauses.add(sign * b, sign * c, -sign * result);
    }
    return result;
  }
}
