package org.tjoin.api.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.tjoin.api.Rational;

/** Reads numbers exactly, and refuses those whose size would stall everything after. */
public final class NumberText {
  /** The most characters in a number. */
  public static final int MAX_LENGTH = 10_000;

  /** The largest power of ten in a number, in either direction. */
  public static final int MAX_EXPONENT = 10_000;

  private NumberText() {}

  /** See {@link Rational#parse}. */
  public static Rational parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new NumberFormatException("a number may have at most " + MAX_LENGTH + " characters");
    }
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text);
    }
    Rational divisor = decimal(text.substring(slash + 1));
    if (divisor.signum() == 0) {
      throw new NumberFormatException("a fraction cannot have the denominator 0");
    }
    return decimal(text.substring(0, slash)).divide(divisor);
  }

  private static Rational decimal(String text) {
    BigDecimal value = new BigDecimal(text);
    if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
      throw new NumberFormatException("an exponent may be at most " + MAX_EXPONENT);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() > 0
        ? Rational.of(value.unscaledValue(), power)
        : Rational.of(value.unscaledValue().multiply(power));
  }
}
