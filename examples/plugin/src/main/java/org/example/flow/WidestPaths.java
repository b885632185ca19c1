package org.example.flow;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Flow;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.api.spi.MaxFlowProvider;

/** Finds a maximum flow by filling the widest path, again and again: O(m log value) searches. */
@AutoService(MaxFlowProvider.class)
public final class WidestPaths implements MaxFlowProvider {
  @Override
  public String name() {
    return "widest-paths";
  }

  @Override
  public Flow maxFlow(Graph graph, long[] room, int source, int sink) {
    long[] flows = new long[graph.edgeCount()];
    int[] arcInto = new int[graph.nodeCount()];
    long value = 0;
    while (true) {
      Interrupts.check();
      long[] widths = widths(graph, room, source, sink, arcInto);
      long amount = widths[sink];
      if (amount == 0) {
        Indices reached = Indices.where(graph.nodeCount(), node -> widths[node] > 0);
        return new Flow(BigInteger.valueOf(value), Amounts.of(flows), reached);
      }
      for (int node = sink; node != source; node = graph.tail(arcInto[node])) {
        int arc = arcInto[node];
        room[arc] -= amount;
        room[arc ^ 1] += amount;
        flows[arc / 2] += arc % 2 == 0 ? amount : -amount;
      }
      value += amount;
    }
  }

  private record Visit(int node, long width) {}

  /** Dijkstra's search, for the path whose narrowest arc is widest. It stops at the sink. */
  private static long[] widths(Graph graph, long[] room, int source, int sink, int[] arcInto) {
    long[] widths = new long[graph.nodeCount()];
    widths[source] = Long.MAX_VALUE;
    PriorityQueue<Visit> open =
        new PriorityQueue<>(Comparator.comparingLong(Visit::width).reversed());
    open.add(new Visit(source, Long.MAX_VALUE));
    while (!open.isEmpty() && open.peek().node() != sink) {
      Visit visit = open.remove();
      if (visit.width() < widths[visit.node()]) {
        continue; // A wider path has been here already.
      }
      for (int i = 0; i < graph.degree(visit.node()); i++) {
        int arc = graph.arc(visit.node(), i);
        long width = Math.min(visit.width(), room[arc]);
        if (width > widths[graph.head(arc)]) {
          widths[graph.head(arc)] = width;
          arcInto[graph.head(arc)] = arc;
          open.add(new Visit(graph.head(arc), width));
        }
      }
    }
    return widths;
  }
}
