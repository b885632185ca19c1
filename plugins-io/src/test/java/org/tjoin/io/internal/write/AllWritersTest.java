package org.tjoin.io.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tjoin.io.internal.write.Examples.HOSTILE;
import static org.tjoin.io.internal.write.Examples.PLAIN;
import static org.tjoin.io.internal.write.Examples.written;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.tjoin.api.BadInputException;
import org.tjoin.api.result.Result;
import org.tjoin.api.spi.Report;
import org.tjoin.api.spi.ResultWriterProvider;

/** The rules of {@link ResultWriterProvider}, for every bundled writer and kind of result. */
class AllWritersTest {
  private final List<ResultWriterProvider> writers =
      ServiceLoader.load(ResultWriterProvider.class).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  @Test
  void allAreRegistered() {
    assertThat(writers)
        .map(ResultWriterProvider::name)
        .containsExactlyInAnyOrder("text", "json", "csv", "dot", "html");
  }

  @Test
  void outputIsRepeatableAndFreeOfControlCharacters() {
    for (ResultWriterProvider writer : writers) {
      for (Result<String> result : HOSTILE.all()) {
        Report report = Report.of(result).withSource("from \033[2J");
        assertThat(written(writer, report))
            .endsWith("\n")
            .doesNotContain("\033", "\u202e", "\r")
            .isEqualTo(written(writer, report));
      }
    }
  }

  @Test
  void outputIsNeitherFlushedNorClosed() throws IOException {
    Writer out =
        new StringWriter() {
          @Override
          public void flush() {
            throw new AssertionError("flushed");
          }

          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    for (ResultWriterProvider writer : writers) {
      writer.write(Report.of(PLAIN.packing()), out);
    }
    assertThat(out.toString()).contains("10/3");
  }

  @Test
  void failureOfTheOutputComesThrough() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    for (ResultWriterProvider writer : writers) {
      assertThatThrownBy(() -> writer.write(Report.of(PLAIN.packing()), closed))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void unknownKindOfResultIsRefused() {
    Result<String> stranger = PLAIN::network;
    for (ResultWriterProvider writer : writers) {
      assertThatThrownBy(() -> written(writer, stranger)).isInstanceOf(BadInputException.class);
    }
  }
}
