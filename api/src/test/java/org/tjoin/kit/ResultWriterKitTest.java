package org.tjoin.kit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tjoin.api.spi.ResultWriterProvider;

/** A writer with only the required method passes the kit, and each planted fault is caught. */
class ResultWriterKitTest extends ResultWriterProviderKit {
  private interface Writing extends ResultWriterProvider {
    @Override
    default String name() {
      return "planted";
    }
  }

  @Override
  protected Writing provider() {
    return (report, out) -> out.write(report.result().network() + "\n");
  }

  @Test
  void catchesPlantedFaults() {
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(kit((report, out) -> out.write("no end"))::writesWholeLines)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(kit((report, out) -> out.write(calls.incrementAndGet()))::remembersNothing)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(
            kit((report, out) -> out.write(report.result().network().nodes().toString()))
                ::passesOnNoControlCharacters)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(kit((report, out) -> out.close())::leavesTheOutputOpen)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(
            kit((report, out) -> new PrintWriter(out).println("lost"))::reportsAFailureOfTheOutput)
        .isInstanceOf(AssertionError.class);
  }

  private static ResultWriterProviderKit kit(Writing writer) {
    return new ResultWriterProviderKit() {
      @Override
      protected ResultWriterProvider provider() {
        return writer;
      }
    };
  }
}
