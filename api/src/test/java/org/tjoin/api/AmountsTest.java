package org.tjoin.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class AmountsTest {
  @Test
  void isNarrowUpToTheStatedTotal() {
    assertThat(Amounts.of(Amounts.NARROW_TOTAL - 1, -1).isNarrow()).isTrue();
    assertThat(Amounts.of(Amounts.NARROW_TOTAL, -1).isNarrow()).isFalse();
    assertThat(Amounts.of(Long.MIN_VALUE).isNarrow()).isFalse();
    assertThatThrownBy(Amounts.of(Long.MAX_VALUE)::toLongArray)
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void sumsNeverWrap() {
    assertThat(Amounts.of(Long.MAX_VALUE, Long.MAX_VALUE).total())
        .hasToString("18446744073709551614");
    assertThat(Amounts.of(Amounts.NARROW_TOTAL).sum(Indices.of(new int[16])))
        .isEqualTo(BigInteger.ONE.shiftLeft(64));
  }

  @Test
  void equalEntriesAreEqualHoweverTheyWereMade() {
    assertThat(Amounts.of(Long.MAX_VALUE, 3).select(Indices.of(1))).isEqualTo(Amounts.of(3));
  }
}
