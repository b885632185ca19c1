package org.tjoin.engine.internal.guard;

import java.math.BigInteger;
import java.util.concurrent.atomic.LongAdder;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.CutTree;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.api.spi.MaxFlowProvider;
import org.tjoin.engine.internal.providers.Chosen;

/** Counts a Gomory-Hu provider's trees, and names it for a crash or a malformed answer. */
final class GuardedGomoryHu extends Forwarding<GomoryHuProvider> implements GomoryHuProvider {
  private final LongAdder trees;

  GuardedGomoryHu(GomoryHuProvider inner, Chosen chosen, LongAdder trees) {
    super(inner, chosen);
    this.trees = trees;
  }

  @Override
  public CutTree cutTree(
      Graph graph, Amounts capacities, Indices terminals, MaxFlowProvider flows) {
    trees.increment();
    return ask(
        () ->
            Shapes.tree(
                graph, terminals, inner.cutTree(graph, capacities, terminals, flows), true));
  }

  @Override
  public CutTree cutsBelow(
      Graph graph, Amounts capacities, Indices terminals, BigInteger bound, MaxFlowProvider flows) {
    trees.increment();
    return ask(
        () ->
            Shapes.tree(
                graph,
                terminals,
                inner.cutsBelow(graph, capacities, terminals, bound, flows),
                false));
  }
}
