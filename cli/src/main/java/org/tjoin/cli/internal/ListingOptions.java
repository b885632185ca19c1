package org.tjoin.cli.internal;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tjoin.cli.internal.process.Environment;
import org.tjoin.cli.internal.process.Output;
import picocli.CommandLine.Option;

/** The output options of the commands whose answers are not results, and need no writer. */
final class ListingOptions {
  private enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here instead of to stdout.")
  String file = Environment.STANDARD_STREAM;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "text or json. Default: by the output's extension, else text.")
  @Nullable String format;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  boolean isJson() {
    return json
        || (format == null
            ? file.toLowerCase(Locale.ROOT).endsWith(".json")
            : Arguments.choice("--to", format, Format.class) == Format.JSON);
  }

  /** Refuses what cannot be written, before any time goes into it. */
  void check(Environment environment, String input) {
    if (format != null) {
      Arguments.choice("--to", format, Format.class);
    }
    Output.to(environment, file).requireOtherThan(input);
  }

  void write(Environment environment, String text) throws IOException {
    Output.to(environment, file).writeWhole(text);
  }
}
