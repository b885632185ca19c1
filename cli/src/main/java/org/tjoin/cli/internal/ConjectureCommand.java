package org.tjoin.cli.internal;

import org.tjoin.api.result.Result;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.TJoins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "conjecture", description = "Tries a conjecture on each graph of a file.")
final class ConjectureCommand extends GraphCommand {
  @Parameters(index = "0", paramLabel = "NAME", description = "The conjecture.")
  String name = "";

  // help = true lets NAME and FILE be left out.
  @Option(names = "--list", help = true, description = "State each conjecture.")
  boolean list;

  @Override
  Result<?> solve(TJoins tjoins, LoadedGraph graph, long index) {
    throw new UnsupportedOperationException("not built yet");
  }
}
