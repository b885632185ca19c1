package org.tjoin.maxflow.internal;

import com.google.auto.service.AutoService;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.CutTree;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.api.spi.MaxFlowProvider;

/** Gomory and Hu's cut tree. */
@AutoService(GomoryHuProvider.class)
public final class Contraction implements GomoryHuProvider {
  /** Creates the provider. */
  public Contraction() {}

  @Override
  public String name() {
    return "contraction";
  }

  @Override
  public CutTree cutTree(
      Graph graph, Amounts capacities, Indices terminals, MaxFlowProvider flows) {
    return new Gusfield().cutTree(graph, capacities, terminals, flows);
  }
}
