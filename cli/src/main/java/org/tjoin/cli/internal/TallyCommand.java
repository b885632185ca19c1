package org.tjoin.cli.internal;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "tally", description = "Adds up and verifies the results of shards.")
final class TallyCommand extends Subcommand {
  @Override
  ExitCode run(Session session) throws IOException {
    throw new UnsupportedOperationException("not built yet");
  }
}
