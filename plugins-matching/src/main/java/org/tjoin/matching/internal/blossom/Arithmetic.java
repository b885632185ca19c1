package org.tjoin.matching.internal.blossom;

import org.tjoin.api.Amounts;

/**
 * Exact integers that travel as {@code long}s, so that one algorithm serves numbers of any size.
 * Here each is its own value, and the compiler inlines the methods to single instructions. In
 * {@link WideArithmetic} each is a handle. In both, {@code 0} stands for zero.
 */
class Arithmetic {
  /** Returns the numbers for a vector's entries. They outlive {@link #tidy} wherever they lie. */
  long[] constants(Amounts amounts) {
    return amounts.toLongArray();
  }

  /** Returns the number for a small value that is not negative. */
  long of(int value) {
    return value;
  }

  /** Returns an array of zeros whose entries outlive {@link #tidy}. */
  long[] newArray(int length) {
    return new long[length];
  }

  /** Frees numbers that are neither constants nor in an array from {@link #newArray}. */
  long tidy(long alsoKept) {
    return alsoKept;
  }

  long add(long a, long b) {
    return a + b;
  }

  long subtract(long a, long b) {
    return a - b;
  }

  /** Returns half a number, rounded down. */
  long half(long a) {
    return a >> 1;
  }

  boolean less(long a, long b) {
    return a < b;
  }

  boolean isZero(long a) {
    return a == 0;
  }

  Amounts toAmounts(long[] numbers) {
    return Amounts.of(numbers);
  }

  final long twice(long a) {
    return add(a, a);
  }
}
