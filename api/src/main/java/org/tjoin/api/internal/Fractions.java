package org.tjoin.api.internal;

import java.math.BigInteger;
import java.util.List;
import org.tjoin.api.Amounts;
import org.tjoin.api.Rational;

/** Brings fractions to one denominator. */
public final class Fractions {
  private Fractions() {}

  /** Returns the least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.mod(b).signum() == 0 ? a : a.multiply(b.divide(a.gcd(b)));
  }

  /** Returns the least common denominator. */
  public static BigInteger commonDenominator(List<Rational> values) {
    BigInteger common = BigInteger.ONE;
    for (Rational value : values) {
      common = lcm(common, value.denominator());
    }
    return common;
  }

  /** Returns the values times a common denominator of theirs. */
  public static Amounts numerators(List<Rational> values, BigInteger common) {
    return Amounts.of(
        values.size(),
        i -> values.get(i).numerator().multiply(common.divide(values.get(i).denominator())));
  }
}
