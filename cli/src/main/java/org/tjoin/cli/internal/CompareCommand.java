package org.tjoin.cli.internal;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "compare")
final class CompareCommand extends Subcommand {
  @Override
  ExitCode run(Session session) throws IOException {
    throw new UnsupportedOperationException("not built yet");
  }
}
