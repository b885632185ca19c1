package org.tjoin.cli.internal;

import java.io.IOException;
import java.util.List;
import org.tjoin.api.result.Result;
import org.tjoin.cli.internal.process.Environment;
import org.tjoin.engine.LoadedGraph;
import org.tjoin.engine.ReadOptions;
import org.tjoin.engine.TJoins;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A command that answers one question about each graph of a file. A subclass says how to read and
 * solve a graph; streams, limits, output, statistics and exit codes are handled for it.
 */
abstract class GraphCommand extends Subcommand {
  /** The kinds of provider that every problem may use. */
  static final List<String> SOLVER_KINDS = List.of("max-flow", "gomory-hu", "matching");

  // "0+" lets a subclass put a parameter at index 0.
  @Parameters(
      index = "0+",
      paramLabel = "FILE",
      description = "The graph, or many; gzipped or not; - for standard input.")
  String file = "";

  @Mixin(name = "Reading")
  final InputOptions input = new InputOptions();

  @Mixin(name = "Writing")
  final OutputOptions output = new OutputOptions();

  @Mixin(name = "Solving")
  final SolverOptions solver = new SolverOptions();

  @Mixin(name = "Files of many graphs")
  final ShardOptions shards = new ShardOptions();

  @Option(names = "--stats", description = "Print times and counts of the work to stderr.")
  boolean stats;

  /** Returns how the problem reads a file, before the user's choices. Called once, first. */
  ReadOptions readOptions() {
    return ReadOptions.defaults();
  }

  /**
   * Solves one graph. In a stream, several threads call this at once.
   *
   * @param index the graph's position in the whole file, from 1
   */
  abstract Result<?> solve(TJoins tjoins, LoadedGraph graph, long index);

  /** Returns the exit code that a result calls for. */
  ExitCode exitCode(Result<?> result) {
    return ExitCode.ANSWERED;
  }

  /** Returns what the user should know about a result, beside the reader's warnings. */
  List<String> warnings(LoadedGraph graph, Result<?> result) {
    return List.of();
  }

  /** Returns the kinds of provider that a result names. */
  List<String> providerKinds() {
    return SOLVER_KINDS;
  }

  /**
   * Returns what sums up the results. Called once, before any graph is solved.
   *
   * @param writer the name of the chosen writer
   * @param many whether the results are a stream
   */
  Digest digest(Invocation invocation, String writer, boolean many) {
    return Digest.NONE;
  }

  @Override
  void configure(TJoins.Builder builder, Environment environment) {
    solver.applyTo(builder, environment);
  }

  @Override
  ExitCode run(Invocation invocation) throws IOException {
    return new GraphRun(this, invocation).run();
  }
}
