package org.tjoin.engine.internal.guard;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.LongAdder;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Join;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.engine.internal.providers.Chosen;

/** Counts a matching provider's calls, and names it for a crash or a malformed answer. */
final class GuardedMatching extends Forwarding<MatchingProvider> implements MatchingProvider {
  private final LongAdder matchings;

  GuardedMatching(MatchingProvider inner, Chosen chosen, LongAdder matchings) {
    super(inner, chosen);
    this.matchings = matchings;
  }

  @Override
  public Optional<Join> perfectMatching(Graph graph, Amounts weights) {
    matchings.increment();
    return ask(() -> Shapes.join(graph, inner.perfectMatching(graph, weights), false));
  }

  @Override
  public Optional<Indices> minimumJoinEdges(Graph graph, Amounts lengths, Indices terminals) {
    matchings.increment();
    return ask(() -> Shapes.edges(graph, inner.minimumJoinEdges(graph, lengths, terminals)));
  }

  @Override
  public Optional<Join> minimumJoin(Graph graph, Amounts lengths, Indices terminals) {
    matchings.increment();
    return ask(() -> Shapes.join(graph, inner.minimumJoin(graph, lengths, terminals), true));
  }

  @Override
  public OptionalLong largestWeight() {
    return ask(() -> Shapes.present(inner.largestWeight()));
  }

  @Override
  public boolean hasDuals() {
    return ask(inner::hasDuals);
  }
}
