package org.tjoin.api.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GraphTextTest {
  @Test
  void splitsLinesAsTheJdkDoesWhateverTheChunks() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      StringBuilder content = new StringBuilder();
      for (int i = random.nextInt(30); i > 0; i--) {
        content.append(List.of("\r", "\n", "\r\n", "a", "b".repeat(40_000)).get(random.nextInt(5)));
      }
      GraphText text =
          new GraphText(
              new FilterReader(new StringReader(content.toString())) {
                @Override
                public int read(char[] target, int offset, int length) throws IOException {
                  return in.read(
                      target, offset, Math.min(length, random.nextBoolean() ? 1 : 50_000));
                }
              },
              Map.of());
      long number = 0;
      for (String line : content.toString().lines().toList()) {
        assertThat(line).startsWith(text.sample().readLine());
        assertThat(text.readLine()).isEqualTo(line);
        assertThat(text.line()).isEqualTo(++number);
      }
      assertThat(text.readLine()).isNull();
    }
  }

  @Test
  void countsLinesWhenReadByCharacter() throws IOException {
    GraphText text = new GraphText("a\r\nb\nc", 7, Map.of());
    assertThat(text.read(new char[2])).isEqualTo(2);
    assertThat(text.line()).isEqualTo(7);
    assertThat(text.read()).isEqualTo('b');
    assertThat(text.line()).isEqualTo(8);
    assertThat(text.sample().isCutShort()).isFalse();
  }
}
