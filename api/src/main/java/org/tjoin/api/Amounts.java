package org.tjoin.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector of integers of any size, usually one for each edge.
 *
 * <p>It is <em>narrow</em> when the absolute values add up to at most {@link #NARROW_TOTAL}. Sums
 * of its entries then fit a {@code long} with room to spare, and {@link #toLongArray} hands them
 * over.
 */
public final class Amounts {
  /** The largest sum of absolute values in a narrow vector: 2<sup>60</sup>. */
  public static final long NARROW_TOTAL = 1L << 60;

  private static final long[] NO_LONGS = {};
  private static final BigInteger[] NO_BIG_INTEGERS = {};

  // At most one of the two arrays has entries.
  private final long[] narrow;
  private final BigInteger[] wide;

  private Amounts(long[] narrow, BigInteger[] wide) {
    this.narrow = narrow;
    this.wide = wide;
  }

  /** Returns a copy of the given values. */
  public static Amounts of(long... values) {
    long total = 0;
    for (long value : values) {
      if (value > NARROW_TOTAL - total || value < total - NARROW_TOTAL) {
        return of(values.length, index -> BigInteger.valueOf(values[index]));
      }
      total += Math.abs(value);
    }
    return new Amounts(values.clone(), NO_BIG_INTEGERS);
  }

  /** Returns the values of a function at 0 to {@code size - 1}. */
  public static Amounts of(int size, IntFunction<BigInteger> entry) {
    BigInteger[] values = new BigInteger[size];
    BigInteger total = BigInteger.ZERO;
    for (int index = 0; index < size; index++) {
      values[index] = entry.apply(index);
      total = total.add(values[index].abs());
    }
    if (total.compareTo(BigInteger.valueOf(NARROW_TOTAL)) > 0) {
      return new Amounts(NO_LONGS, values);
    }
    long[] small = new long[size];
    Arrays.setAll(small, index -> values[index].longValue());
    return new Amounts(small, NO_BIG_INTEGERS);
  }

  /** Returns the number of entries. */
  public int size() {
    return narrow.length + wide.length;
  }

  /** Returns whether the absolute values add up to at most {@link #NARROW_TOTAL}. */
  public boolean isNarrow() {
    return wide.length == 0;
  }

  /** Returns an entry. */
  public BigInteger get(int index) {
    return isNarrow() ? BigInteger.valueOf(narrow[index]) : wide[index];
  }

  /** Returns an entry, or throws {@link ArithmeticException} if it does not fit. */
  public long getLong(int index) {
    return isNarrow() ? narrow[index] : wide[index].longValueExact();
  }

  /** Returns an entry's sign: -1, 0 or 1. */
  public int signum(int index) {
    return isNarrow() ? Long.signum(narrow[index]) : wide[index].signum();
  }

  /** Compares two entries. */
  public int compare(int first, int second) {
    return isNarrow()
        ? Long.compare(narrow[first], narrow[second])
        : wide[first].compareTo(wide[second]);
  }

  /** Returns the entries in a new array, or throws {@link ArithmeticException} unless narrow. */
  public long[] toLongArray() {
    if (!isNarrow()) {
      throw new ArithmeticException("the amounts are too large for 64-bit arithmetic");
    }
    return narrow.clone();
  }

  /** Returns the sum of all entries. */
  public BigInteger total() {
    return sum(Indices.range(size()));
  }

  /** Returns the sum of the entries at the given positions. */
  public BigInteger sum(Indices positions) {
    BigInteger large = BigInteger.ZERO;
    long small = 0;
    for (int i = 0; i < positions.size(); i++) {
      if (isNarrow() && Math.abs(small) <= NARROW_TOTAL) {
        small += narrow[positions.at(i)];
      } else {
        large = large.add(get(positions.at(i)));
      }
    }
    return large.add(BigInteger.valueOf(small));
  }

  /** Returns the entries at the given positions, in that order. */
  public Amounts select(Indices positions) {
    if (!isNarrow()) {
      return of(positions.size(), i -> wide[positions.at(i)]);
    }
    long[] selected = new long[positions.size()];
    for (int i = 0; i < selected.length; i++) {
      selected[i] = narrow[positions.at(i)];
    }
    return of(selected);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amounts that
        && Arrays.equals(narrow, that.narrow)
        && Arrays.equals(wide, that.wide);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(narrow) + Arrays.hashCode(wide);
  }

  @Override
  public String toString() {
    return isNarrow() ? Arrays.toString(narrow) : Arrays.toString(wide);
  }
}
