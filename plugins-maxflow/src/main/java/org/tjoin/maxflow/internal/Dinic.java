package org.tjoin.maxflow.internal;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.spi.Flow;
import org.tjoin.api.spi.FlowWorkspace;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.api.spi.MaxFlowProvider;

/** Dinic's algorithm (1970): blocking flows along shortest paths, in O(n<sup>2</sup>m) time. */
@AutoService(MaxFlowProvider.class)
public final class Dinic implements MaxFlowProvider {
  /** Creates the provider. */
  public Dinic() {}

  @Override
  public String name() {
    return "dinic";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public String description() {
    return "Dinic's blocking flows, with local searches for bounded flows";
  }

  @Override
  public FlowWorkspace workspace(Graph graph, Amounts capacities) {
    return new LocalDinic(Ledger.of(graph, capacities));
  }

  @Override
  public Flow maxFlow(Graph graph, long[] arcCapacities, int source, int sink) {
    Residual net = new Residual(graph, arcCapacities);
    int[] level = new int[net.nodeCount()];
    int[] queue = new int[net.nodeCount()];
    long value = 0;
    while (true) {
      Interrupts.check();
      Arrays.fill(level, -1);
      level[sink] = 0;
      queue[0] = sink;
      for (int next = 0, size = 1; next < size && level[source] < 0; next++) {
        for (int arc = net.first[queue[next]]; arc < net.first[queue[next] + 1]; arc++) {
          if (level[net.head[arc]] < 0 && net.room[net.reverse[arc]] > 0) {
            level[net.head[arc]] = level[queue[next]] + 1;
            queue[size++] = net.head[arc];
          }
        }
      }
      if (level[source] < 0) {
        return net.toFlow(arcCapacities, source, value);
      }
      int[] current = net.first.clone();
      int depth = 0;
      int at = source;
      while (true) {
        if (at == sink) {
          long amount = Long.MAX_VALUE;
          for (int i = 0; i < depth; i++) {
            amount = Math.min(amount, net.room[queue[i]]);
          }
          for (int i = 0; i < depth; i++) {
            net.push(queue[i], amount);
          }
          value += amount;
          depth = 0;
          at = source;
        } else if (current[at] == net.first[at + 1]) {
          if (depth == 0) {
            break;
          }
          at = net.head[net.reverse[queue[--depth]]];
          current[at]++;
        } else if (net.room[current[at]] > 0 && level[net.head[current[at]]] == level[at] - 1) {
          queue[depth++] = current[at];
          at = net.head[current[at]];
        } else {
          current[at]++;
        }
      }
    }
  }
}
