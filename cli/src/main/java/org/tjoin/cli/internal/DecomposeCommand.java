package org.tjoin.cli.internal;

import org.tjoin.api.result.Result;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.TJoins;
import picocli.CommandLine.Command;

@Command(
    name = "decompose",
    description = "Writes a weighted graph or matrix as a sum of matchings.")
final class DecomposeCommand extends GraphCommand {
  @Override
  Result<?> solve(TJoins tjoins, LoadedGraph graph, long index) {
    throw new UnsupportedOperationException("not built yet");
  }
}
