package org.tjoin.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private static final String ERASE = "\r\033[K";

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void progressFitsTheTerminalAndMakesWayForMessages() {
    Console console = new Console(err, 5, false);
    console.showStatus("1234567");
    console.resultsInMidLine(true);
    console.showStatus("89");
    console.error("no");
    assertThat(err.toString(UTF_8))
        .isEqualTo(ERASE + "1234" + ERASE + "89" + ERASE + "tjoin: no\n");
  }

  @Test
  void progressNeverErasesResults() {
    Console console = new Console(err, 80, true);
    console.showStatus("1");
    console.resultsInMidLine(true);
    console.showStatus("2");
    console.resultsInMidLine(false);
    console.showStatus("3");
    assertThat(err.toString(UTF_8)).isEqualTo(ERASE + "1" + ERASE + ERASE + "3");
  }
}
