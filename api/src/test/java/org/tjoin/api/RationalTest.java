package org.tjoin.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Test
  void keepsLowestTermsWithTheSignOnTop() {
    assertThat(Rational.of(6, -4))
        .hasToString("-3/2")
        .isEqualTo(Rational.of(-3, 2))
        .hasSameHashCodeAs(Rational.of(-3, 2));
    assertThat(Rational.of(0, -4)).isEqualTo(Rational.ZERO);
    assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void widensInsteadOfWrapping() {
    Rational most = Rational.of(Long.MAX_VALUE);
    assertThat(most.add(most)).hasToString("18446744073709551614");
    assertThat(Rational.of(Long.MIN_VALUE, -1)).hasToString("9223372036854775808");
  }

  @Test
  void obeysTheLawsOfAnOrderedField() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Rational a = Rational.of(random.nextLong(), 1 + random.nextInt(6));
      Rational b = Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(6));
      Rational c = Rational.of(-1 - random.nextInt(9), 1 + random.nextLong(Long.MAX_VALUE));
      assertThat(a.add(b).multiply(c)).isEqualTo(a.multiply(c).add(b.multiply(c)));
      assertThat(a.divide(c).multiply(c)).isEqualTo(a);
      assertThat(Integer.signum(b.compareTo(c))).isEqualTo(b.subtract(c).signum());
      assertThat(Rational.parse(c.toString())).isEqualTo(c);
    }
  }
}
