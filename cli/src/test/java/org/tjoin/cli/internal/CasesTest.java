package org.tjoin.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small inputs of the kinds that break other tools, from file to verified answer. */
class CasesTest {
  private static final Path CASES = Cli.ROOT.resolve("cli/src/test/resources/cases");

  @TestFactory
  Stream<DynamicTest> eachRowOfTheTableHolds() throws IOException {
    return Files.readAllLines(CASES.resolve("EXPECTED.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .map(row -> dynamicTest(row.get(1) + " " + row.get(0), () -> check(row)));
  }

  private static void check(List<String> row) {
    String command = row.get(1) + " " + row.get(0) + " --json";
    Cli.Ran ran = Cli.in(CASES).call(command.split(" ", -1));
    assertThat(ran.exit()).as("%s: %s", command, ran.err()).isEqualTo(Integer.parseInt(row.get(2)));
    if (ran.exit() == 2) {
      assertThat(ran.out()).as(command).isEmpty();
      assertThat(ran.err()).as(command).contains(row.get(0)).doesNotContain("Exception");
    }
    if (ran.exit() == 0) {
      assertThat(ran.out().lines().count()).as(command).isEqualTo(1);
      assertThat(ran.out().replaceFirst("(?s).*?\"value\": ?\"([^\"]*)\".*", "$1"))
          .as(command)
          .isEqualTo(row.get(3));
      String reading =
          row.get(1)
              .replaceFirst("^\\w+", "")
              .replaceAll(" --(partial|bipartite|k \\S+|method \\S+)", "");
      Cli.Ran verified =
          Cli.in(CASES)
              .withInput(ran.out())
              .call(("verify - " + row.get(0) + reading).split(" ", -1));
      assertThat(verified.exit()).as("%s: %s", command, verified.err()).isZero();
    }
  }
}
