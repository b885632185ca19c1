package org.tjoin.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tjoin.cli.internal.process.Environment;
import org.tjoin.cli.internal.process.Interruption;
import org.tjoin.cli.internal.process.Output;

class OutputTest {
  @TempDir Path folder;

  private Cli.Ran cutTo(String output) {
    return Cli.in(folder).call("cut", Cli.PETERSEN, "-t", "all", "-q", "--output", output);
  }

  private static Cli.Ran cutFailing(String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    return Cli.in(Cli.ROOT)
        .callWith(
            InputStream.nullInputStream(),
            failing,
            new Interruption(),
            "cut",
            Cli.PETERSEN,
            "-t",
            "all");
  }

  @Test
  void theExtensionPicksTheWriter() throws IOException {
    for (String format : List.of("json", "csv", "dot")) {
      assertThat(cutTo("out." + format.toUpperCase(Locale.ROOT))).isEqualTo(new Cli.Ran(0, "", ""));
      assertThat(Files.readString(folder.resolve("out." + format.toUpperCase(Locale.ROOT))))
          .isEqualTo(Cli.run("cut", Cli.PETERSEN, "-t", "all", "--to", format).out());
    }
    cutTo("out");
    assertThat(folder.resolve("out")).hasContent(Cli.run("cut", Cli.PETERSEN, "-t", "all").out());
  }

  @Test
  void gzippedOutputVerifiesUnlessItIsCutOff() throws IOException {
    cutTo("out.json.gz");
    byte[] bytes = Files.readAllBytes(folder.resolve("out.json.gz"));
    assertThat(bytes).startsWith(0x1f, 0x8b);
    assertThat(Cli.in(folder).call("verify", "out.json.gz").exit()).isZero();
    Files.write(folder.resolve("out.json.gz"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(Cli.in(folder).call("verify", "out.json.gz").err())
        .contains("out.json.gz: the gzip data is cut off");
  }

  @Test
  void aFailedRunLeavesTheOldFileAndNoOther() throws IOException {
    Path old = Files.writeString(folder.resolve("out.json"), "old");
    assertThat(Cli.in(folder).call("cut", Cli.PETERSEN, "-o", "out.json").exit()).isEqualTo(2);
    assertThat(
            Cli.in(folder)
                .withInput("IheA@GUAo\nIheA@GUAo\n")
                .call("cut", "-", "-o", "out.json")
                .exit())
        .isEqualTo(2);
    try (Output output =
        Output.to(
            Environment.of(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                folder),
            "out.json")) {
      output.writer().write("half");
      output.flush();
    }
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.json");
  }

  @Test
  void theInputIsNeverReplaced() throws IOException {
    Path input = Files.writeString(folder.resolve("graph.csv"), "a,b,1\n");
    assertThat(Cli.in(folder).call("cut", "graph.csv", "-t", "all", "-o", "./graph.csv").err())
        .contains("it is the input");
    assertThat(input).hasContent("a,b,1\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndItsFileKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file.getFileName());
    assertThat(cutTo("link.json").exit()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(file).content().contains("tjoin-cut/1");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThat(cutTo("loop").err()).contains("form a loop");
  }

  @Test
  void standardOutputHasOtherNames() {
    assertThat(cutTo("/dev/stdout"))
        .isEqualTo(cutTo("-"))
        .extracting(Cli.Ran::out)
        .asString()
        .contains("T-cut");
  }

  @Test
  void aFullDeviceIsAnError() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Cli.Ran ran = cutTo("/dev/full");
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).startsWith("tjoin: cannot write /dev/full: ").hasLineCount(1);
  }

  @Test
  void aClosedPipeEndsQuietlyAndOtherFailuresDoNot() {
    assertThat(cutFailing("Broken pipe")).isEqualTo(new Cli.Ran(0, "", ""));
    assertThat(cutFailing("No space left on device").exit()).isEqualTo(2);
  }

  @Test
  void outputIsUtf8() {
    assertThat(Cli.in(folder).withInput("Zürich 東京 1\n").call("cut", "-", "-t", "Zürich,東京").out())
        .contains("Zürich", "東京");
  }
}
