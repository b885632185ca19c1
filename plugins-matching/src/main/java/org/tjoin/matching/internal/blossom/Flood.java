package org.tjoin.matching.internal.blossom;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tjoin.api.Amounts;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.Interrupts;
import org.tjoin.api.spi.Join;

/**
 * Finds a shortest T-join or a lightest perfect matching, with its dual.
 *
 * <p>The dual gives weights to sets with an odd number of terminals, as much in total as it can,
 * such that the sets that an edge leaves weigh no more than its length. Picture the weights as the
 * radii of regions that flood the graph from the terminals, and may touch but not overlap. Edmonds'
 * algorithm runs on the regions, with all its trees growing at once, and no distance between
 * terminals is ever computed (the method of Higgott and Gidney's "sparse blossom"). When all
 * regions are matched, the paths along which they touch add up to a join as long as the dual. A
 * perfect matching is the case in which every node is a terminal, whose radius may be negative.
 *
 * <p>Times and radii count halves of a length, so they are whole. For each edge whose gap closes,
 * one end has an event no later than it shuts; an event that comes too early only plans the next.
 * The worst case is polynomial, as for Edmonds' algorithm. Most trees meet another while they are
 * small, so the usual time is close to m log n.
 */
final class Flood {
  /** Above this degree each edge has its own event, since scanning anew would be quadratic. */
  private static final int HUB_DEGREE = 48;

  private final Graph graph;
  private final Indices terminals;
  private final Arithmetic math;
  private final Adjacency arcs;
  private final Regions regions;
  private final Paths paths;
  private final Agenda agenda;
  private final Trees trees;

  /** The dual grows by at least a length in a unit of time, so this one proves it unbounded. */
  private final long endOfTime;

  /** For each node in a region, a link to it from the terminal whose flood reached it. */
  private final int[] trails;

  // The edge events follow the nodes': a hub's first one, and each one's node.
  private final int[] firstEvent;
  private final int[] hubOf;

  static Flood forJoin(Graph graph, Amounts lengths, Indices terminals) {
    return new Flood(graph, lengths, terminals, false);
  }

  static Flood forMatching(Graph graph, Amounts weights, Indices allNodes) {
    return new Flood(graph, weights, allNodes, true);
  }

  private Flood(Graph graph, Amounts lengths, Indices terminals, boolean matching) {
    this.graph = graph;
    this.terminals = terminals;
    int nodeCount = graph.nodeCount();
    if (lengths.isNarrow()) {
      math = new Arithmetic();
      endOfTime = Amounts.NARROW_TOTAL + 2;
    } else {
      BigInteger bound = lengths.total().add(BigInteger.TWO);
      math = new WideArithmetic(bound);
      endOfTime = math.constants(Amounts.of(1, unused -> bound))[0];
    }
    arcs = new Adjacency(graph, math.constants(lengths));
    firstEvent = new int[nodeCount];
    int eventCount = nodeCount;
    for (int node = 0; node < nodeCount; node++) {
      if (graph.degree(node) > HUB_DEGREE) {
        firstEvent[node] = eventCount;
        eventCount += graph.degree(node);
      }
    }
    hubOf = new int[eventCount - nodeCount];
    regions = new Regions(math, nodeCount, terminals);
    paths = new Paths(nodeCount);
    agenda = new Agenda(math, regions, eventCount, matching);
    trees = new Trees(regions, paths, agenda, terminals.size());
    trails = new int[nodeCount];
    Arrays.fill(trails, Paths.NONE);
  }

  /** Starts from a greedy matching, which is the fastest way. */
  void startGreedily() {
    new GreedyStart(math, arcs, regions, trees, paths).run(terminals);
    plant(node -> true);
  }

  /**
   * Starts such that the dual comes out whole. One side sets out a length before the other, after
   * which any two outer regions are an even number of lengths apart, and meet at a whole time.
   *
   * @param sides as from {@link EvenCycles}
   */
  void startInStep(boolean[] sides) {
    plant(node -> sides[node]);
    while (step(0)) {
      // Only what touches at time 0 can happen before the second side sets out.
    }
    regions.now = math.of(2);
    plant(node -> !sides[node]);
  }

  private void plant(IntPredicate chosen) {
    for (int i = 0; i < terminals.size(); i++) {
      int terminal = terminals.at(i);
      if (chosen.test(terminal)
          && regions.regionOf[terminal] == terminal
          && regions.rates[terminal] == 0
          && trees.mates[terminal] == Trees.UNMATCHED) {
        trees.plant(terminal);
      }
    }
  }

  /** Runs to the end, and returns whether every region is matched. */
  boolean finish() {
    for (int steps = 0; step(endOfTime); steps++) {
      if (steps % 1024 == 0) {
        Interrupts.check();
      }
    }
    Interrupts.check();
    return trees.isPerfect();
  }

  /** Returns the answer after a successful {@link #finish}. This uses the regions up. */
  Join answer(boolean withDuals) {
    return new Harvest(math, regions, trees, withDuals)
        .collect(terminals, paths, graph.edgeCount());
  }

  /** Does the next thing, unless there is none up to a time, and returns whether it did. */
  private boolean step(long latest) {
    if (trees.isPerfect()) {
      return false;
    }
    regions.now = math.tidy(regions.now);
    int node = agenda.nextScan();
    if (node < 0) {
      EventQueue events = agenda.events;
      if (events.isEmpty() || math.less(latest, events.firstTime())) {
        return false;
      }
      regions.now = events.firstTime();
      node = events.removeFirst();
      if (node >= trails.length) {
        int hub = hubOf[node - trails.length];
        int slot = arcs.first[hub] + node - firstEvent[hub];
        scan(hub, slot, slot + 1);
        return true;
      }
      if (regions.regionOf[node] == node && regions.rates[node] < 0) {
        shrink(node);
        return true;
      }
    }
    scan(node, arcs.first[node], arcs.first[node + 1]);
    return true;
  }

  /** Acts on the edges in some of a node's slots that have shut, and plans for the others. */
  private void scan(int node, int from, int to) {
    int[] regionOf = regions.regionOf;
    byte[] rates = regions.rates;
    int region = regionOf[node];
    int rate = rates[region];
    if (rate < 0) {
      return;
    }
    long reach = regions.steadyReach(node, region);
    boolean isHub = firstEvent[node] > 0;
    boolean closing = false;
    long soonest = 0;
    for (int slot = from; slot < to; slot++) {
      int other = arcs.heads[slot];
      int otherRegion = regionOf[other];
      int speed = rate + rates[otherRegion];
      if (speed <= 0 || otherRegion == region) {
        continue;
      }
      long covered = math.add(reach, regions.steadyReach(other, otherRegion));
      long gap = math.subtract(math.twice(arcs.lengths[slot]), covered);
      if (math.isZero(gap)) {
        touch(node, other, arcs.edge(node, slot));
        region = regionOf[node];
        rate = rates[region];
        if (rate < 0) {
          return;
        }
        continue;
      }
      long wait = speed == 2 ? math.half(gap) : gap;
      if (isHub) {
        int event = firstEvent[node] + slot - arcs.first[node];
        hubOf[event - trails.length] = node;
        agenda.events.schedule(event, math.add(regions.now, wait));
      } else if (!closing || math.less(wait, soonest)) {
        closing = true;
        soonest = wait;
      }
    }
    if (closing) {
      agenda.events.schedule(node, math.add(regions.now, soonest));
    } else {
      agenda.events.cancel(node);
    }
  }

  /** Acts on an edge that has shut, at least one of whose ends grows. */
  private void touch(int node, int other, int edge) {
    boolean grows = regions.rates[regions.regionOf[node]] > 0;
    int from = grows ? node : other;
    int to = grows ? other : node;
    if (regions.regionOf[to] == regions.nowhere) {
      regions.take(regions.regionOf[from], to);
      trails[to] = paths.link(source(from), trails[from] >> 1, edge, Paths.NONE, to);
      agenda.scanSoon(to);
    } else {
      trees.collide(paths.link(source(from), trails[from] >> 1, edge, trails[to] >> 1, source(to)));
    }
  }

  private int source(int node) {
    return trails[node] == Paths.NONE ? node : paths.from(trails[node]);
  }

  /** Acts on an inner region whose margin is used up. */
  private void shrink(int region) {
    if (regions.hasShell(region)) {
      agenda.scanSoon(regions.release(region));
      agenda.watchShrinking(region);
    } else if (regions.isBlossom(region)) {
      trees.expand(region);
    } else {
      trees.implode(region);
    }
  }
}
