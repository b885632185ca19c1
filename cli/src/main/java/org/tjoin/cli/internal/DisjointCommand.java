package org.tjoin.cli.internal;

import org.tjoin.api.result.Result;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.TJoins;
import picocli.CommandLine.Command;

@Command(name = "disjoint", description = "Finds a largest k-disjoint family of T-joins.")
final class DisjointCommand extends GraphCommand {
  @Override
  Result<?> solve(TJoins tjoins, LoadedGraph graph, long index) {
    throw new UnsupportedOperationException("not built yet");
  }
}
