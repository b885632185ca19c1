package org.tjoin.kit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.tjoin.api.Amounts;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Graph;
import org.tjoin.api.Indices;
import org.tjoin.api.spi.CutTree;
import org.tjoin.api.spi.Flow;
import org.tjoin.api.spi.FlowWorkspace;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.api.spi.LocalFlow;
import org.tjoin.api.spi.MaxFlowProvider;

/** The kits for flows and cut trees pass plain providers, and catch planted faults. */
class FlowKitsTest {
  @Nested
  class OfAPlainFlow extends MaxFlowProviderKit {
    @Override
    protected MaxFlowProvider provider() {
      return new ShortestPathFlow();
    }
  }

  @Test
  void scalingServesATinyLimit() {
    long limit = 200;
    MaxFlowProviderKit kit =
        kitOf(
            new ShortestPathFlow() {
              @Override
              public long largestTotal() {
                return limit;
              }

              @Override
              public Flow maxFlow(Graph graph, long[] arcCapacities, int source, int sink) {
                assertTrue(Arrays.stream(arcCapacities).sum() <= limit);
                return super.maxFlow(graph, arcCapacities, source, sink);
              }
            });
    kit.findsUndirectedFlowsOfAnySize();
    assertThrows(BadInputException.class, kit::followsALongPath);
  }

  @Test
  void catchesAFlowThatRoundsToDoubles() {
    MaxFlowProviderKit kit = kitOf(misreading((arcs, arc) -> (long) (double) arcs[arc]));
    kit.findsFlowsInLargerGraphs();
    assertThrows(AssertionError.class, kit::isExactUpToItsLimit);
  }

  @Test
  void catchesAFlowThatIgnoresDirections() {
    MaxFlowProviderKit kit = kitOf(misreading((arcs, arc) -> arcs[arc & ~1]));
    assertThrows(AssertionError.class, kit::findsFlowsInSmallDirectedMultigraphs);
  }

  @Test
  void catchesAWrongValueCutOrEdgeFlow() {
    List<UnaryOperator<Flow>> faults =
        List.of(
            flow -> new Flow(flow.value().add(BigInteger.ONE), flow.edgeFlows(), flow.sourceSide()),
            flow -> new Flow(flow.value(), flow.edgeFlows(), Indices.of(flow.sourceSide().at(0))),
            flow -> {
              Amounts flows = flow.edgeFlows();
              return new Flow(
                  flow.value(),
                  Amounts.of(flows.size(), edge -> flows.get(edge).abs()),
                  flow.sourceSide());
            });
    for (UnaryOperator<Flow> fault : faults) {
      MaxFlowProviderKit kit =
          kitOf(
              new ShortestPathFlow() {
                @Override
                public Flow maxFlow(Graph graph, long[] arcCapacities, int source, int sink) {
                  return fault.apply(super.maxFlow(graph, arcCapacities, source, sink));
                }
              });
      assertThrows(AssertionError.class, kit::findsFlowsInSmallDirectedMultigraphs);
      assertThrows(AssertionError.class, kit::findsUndirectedFlowsOfAnySize);
    }
  }

  @Test
  void catchesAFlowThatSwallowsInterrupts() {
    MaxFlowProvider deaf =
        new ShortestPathFlow() {
          @Override
          public Flow maxFlow(Graph graph, long[] arcCapacities, int source, int sink) {
            Thread.interrupted();
            return super.maxFlow(graph, arcCapacities, source, sink);
          }
        };
    assertThrows(AssertionError.class, kitOf(deaf)::stopsWhenInterrupted);
  }

  @Test
  void catchesAWorkspaceThatForgetsSinks() {
    MaxFlowProvider forgetful =
        new ShortestPathFlow() {
          @Override
          public FlowWorkspace workspace(Graph graph, Amounts capacities) {
            return new FlowWorkspace() {
              private FlowWorkspace latest = new ShortestPathFlow().workspace(graph, capacities);

              @Override
              public void addSink(int node) {
                latest = new ShortestPathFlow().workspace(graph, capacities);
                latest.addSink(node);
              }

              @Override
              public LocalFlow send(int source, BigInteger demand) {
                return latest.send(source, demand);
              }
            };
          }
        };
    assertThrows(AssertionError.class, kitOf(forgetful)::hasAWorkspaceThatAgreesWithTheDefault);
  }

  @Test
  void catchesAFlowEquivalentTree() {
    GomoryHuProviderKit kit = kitOf(new EquivalentTree());
    assertThrows(AssertionError.class, kit::buildsCutTreesOfSmallMultigraphs);
    assertThrows(AssertionError.class, kit::buildsCutTreesOfLargerGraphs);
  }

  @Test
  void catchesAPathPassedOffAsTheTreeOfK4() {
    CutTree path = new CutTree(Indices.range(4), Indices.of(-1, 0, 1, 2), Amounts.of(0, 3, 3, 3));
    GomoryHuProviderKit kit = kitOf(answering(path));
    assertThrows(AssertionError.class, kit::buildsACutTreeAndNotJustAFlowEquivalentOne);
    assertThrows(AssertionError.class, kit::usesTheGivenFlows);
    assertThrows(AssertionError.class, kit::stopsWhenInterrupted);
  }

  @Test
  void catchesCutsThatAreNotMinimum() {
    CutTree path = new CutTree(Indices.range(4), Indices.of(-1, 0, 1, 2), Amounts.of(0, 3, 4, 3));
    assertThrows(
        AssertionError.class, kitOf(answering(path))::buildsACutTreeAndNotJustAFlowEquivalentOne);
    CutTree star = new CutTree(Indices.range(4), Indices.of(-1, 0, 0, 0), Amounts.of(0, 3, 3, 3));
    kitOf(answering(star)).buildsACutTreeAndNotJustAFlowEquivalentOne();
  }

  @Test
  void catchesAPartialTreeThatMissesCuts() {
    GomoryHuProvider blind =
        new EquivalentTree() {
          @Override
          public CutTree cutsBelow(
              Graph graph,
              Amounts capacities,
              Indices terminals,
              BigInteger bound,
              MaxFlowProvider flows) {
            return new CutTree(
                Indices.of(new int[graph.nodeCount()]), Indices.of(-1), Amounts.of(0));
          }
        };
    assertThrows(AssertionError.class, kitOf(blind)::findsTheCutsBelowABoundAsTheDefaultDoes);
  }

  /** Has the right value for every pair of terminals, but never moves an earlier edge. */
  private static class EquivalentTree implements GomoryHuProvider {
    @Override
    public String name() {
      return "equivalent";
    }

    @Override
    public CutTree cutTree(
        Graph graph, Amounts capacities, Indices terminals, MaxFlowProvider flows) {
      int[] partOf = new int[graph.nodeCount()];
      int[] parents = new int[terminals.size()];
      List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO));
      parents[0] = -1;
      for (int part = 1; part < parents.length; part++) {
        parents[part] = partOf[terminals.at(part)];
        Flow flow =
            flows.undirectedFlow(
                graph, capacities, terminals.at(part), terminals.at(parents[part]));
        values.add(flow.value());
        for (int node : flow.sourceSide()) {
          partOf[node] = partOf[node] == parents[part] ? part : partOf[node];
        }
      }
      return new CutTree(
          Indices.of(partOf), Indices.of(parents), Amounts.of(values.size(), values::get));
    }
  }

  private interface Misreading {
    long capacity(long[] arcs, int arc);
  }

  private static MaxFlowProvider misreading(Misreading fault) {
    return new ShortestPathFlow() {
      @Override
      public Flow maxFlow(Graph graph, long[] arcCapacities, int source, int sink) {
        long[] misread = new long[arcCapacities.length];
        Arrays.setAll(misread, arc -> fault.capacity(arcCapacities, arc));
        return super.maxFlow(graph, misread, source, sink);
      }
    };
  }

  private static GomoryHuProvider answering(CutTree tree) {
    return new EquivalentTree() {
      @Override
      public CutTree cutTree(
          Graph graph, Amounts capacities, Indices terminals, MaxFlowProvider flows) {
        return tree;
      }
    };
  }

  private static MaxFlowProviderKit kitOf(MaxFlowProvider provider) {
    return new MaxFlowProviderKit() {
      @Override
      protected MaxFlowProvider provider() {
        return provider;
      }
    };
  }

  private static GomoryHuProviderKit kitOf(GomoryHuProvider provider) {
    return new GomoryHuProviderKit() {
      @Override
      protected GomoryHuProvider provider() {
        return provider;
      }
    };
  }
}
