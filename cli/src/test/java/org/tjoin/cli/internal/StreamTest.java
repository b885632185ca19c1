package org.tjoin.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tjoin.cli.internal.process.Interruption;

@Timeout(120)
class StreamTest {
  /** Petersen, K4, the prism and a path. */
  private static final String GRAPHS = "IheA@GUAo\nC~\nE{Sw\nCh\n".repeat(10);

  @TempDir Path folder;

  private Cli.Ran pack(String input, String options) {
    return Cli.in(folder)
        .withInput(input)
        .call(("pack - --terminals all " + options).split(" ", -1));
  }

  /** Returns K4 for ever, and tells a listener how many lines it has given. */
  private static InputStream endless(LongConsumer lines) {
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        lines.accept(position / 3);
        return "C~\n".charAt((int) (position++ % 3));
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        bytes[offset] = (byte) read();
        return 1;
      }
    };
  }

  @Test
  void theOutputIsTheSameOnAnyNumberOfThreads() {
    Cli.Ran one = pack(GRAPHS, "--json --threads 1");
    assertThat(one.exit()).isZero();
    assertThat(one.out()).hasLineCount(40);
    assertThat(pack(GRAPHS, "--json --threads 5")).isEqualTo(one);
  }

  @Test
  void shardsDealOutTheGraphsAndCanBeResumed() {
    List<String> all = pack(GRAPHS, "--json").out().lines().toList();
    for (int shard = 1; shard <= 3; shard++) {
      int first = shard - 1;
      List<String> expected =
          IntStream.range(0, 40).filter(i -> i % 3 == first).mapToObj(all::get).toList();
      assertThat(pack(GRAPHS, "--json --shard " + shard + "/3").out().lines()).isEqualTo(expected);
      assertThat(pack(GRAPHS, "--json --skip 11 --shard " + shard + "/3").out().lines())
          .isEqualTo(expected.subList(11, expected.size()));
    }
    assertThat(pack(GRAPHS, "--shard 50/50 -o empty.json").exit()).isZero();
    assertThat(folder.resolve("empty.json")).isEmptyFile();
  }

  @Test
  void aBadLineIsReportedAndTheOthersRun() {
    Cli.Ran ran = pack("C~\nIheA@GUA\nBw\nC~\n", "--json");
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.out()).hasLineCount(2).containsPattern("\"index\": ?4");
    assertThat(ran.err()).hasLineCount(2).containsSubsequence("line 2", "line 3");
  }

  @Test
  void aLongRunOfOneMistakeIsSummedUp() {
    Cli.Ran ran = pack("Bw\n".repeat(100) + "C~\nBw\n", "--json");
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.out()).hasLineCount(1);
    assertThat(ran.err())
        .hasLineCount(12)
        .containsSubsequence(
            "line 10:", "lines 11 to 100: the same for 90 more graphs", "line 102:");
  }

  @Test
  void aGraphWithoutAnAnswerIsNamed() {
    Cli.Ran ran = Cli.in(folder).withInput("C~\nC?\n").call("join", "-", "-t", "all");
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.err()).startsWith("tjoin: standard input, line 2: ");
  }

  @Test
  void aTableHasOneHeaderAndAPageIsRefused() {
    List<String> rows = pack(GRAPHS, "--to csv").out().lines().toList();
    assertThat(rows).containsOnlyOnce(rows.get(0)).hasSizeGreaterThan(40);
    assertThat(pack(GRAPHS, "--to html").err()).contains("html shows one graph");
  }

  @Test
  void anEndlessInputIsReadOnlyAsFarAsTheReaderWants() {
    AtomicLong lines = new AtomicLong();
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Cli.Ran ran =
        Cli.in(folder)
            .callWith(
                endless(lines::set),
                closed,
                new Interruption(),
                "cut",
                "-",
                "-t",
                "all",
                "--json",
                "--threads",
                "2",
                "--from",
                "graph6");
    assertThat(ran).isEqualTo(new Cli.Ran(0, "", ""));
    assertThat(lines.get()).isLessThan(100_000);
  }

  @Test
  void anInterruptedStreamKeepsTheOldOutputAndItsOwnResults() throws IOException {
    Path old = Files.writeString(folder.resolve("out.json"), "old");
    Interruption interruption = new Interruption();
    InputStream input =
        endless(
            lines -> {
              if (lines % 100 == 0 && folder.toFile().list().length > 1) {
                interruption.request();
              }
            });
    Cli.Ran ran =
        Cli.in(folder)
            .callWith(
                input,
                new ByteArrayOutputStream(),
                interruption,
                "cut",
                "-",
                "-t",
                "all",
                "--from",
                "graph6",
                "-o",
                "out.json");
    assertThat(ran.exit()).isEqualTo(3);
    assertThat(ran.err()).contains("out.json.partial");
    assertThat(old).hasContent("old");
    assertThat(Cli.in(folder).call("verify", "out.json.partial").exit()).isZero();
  }
}
