import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.ChinesePostman;
import org.jgrapht.alg.flow.PadbergRaoOddMinimumCutset;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedMultigraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** JGraphT's minimum T-cut (tcut) or minimum-weight T-join (postman) of a DIMACS file. */
public final class JGraphTPeer {
    private final Graph<Integer, DefaultWeightedEdge> graph =
            new WeightedMultigraph<>(DefaultWeightedEdge.class);
    private final Set<Integer> terminals = new HashSet<>();

    /** Parallel edges are merged: capacities add up, and of lengths the least counts. */
    private JGraphTPeer(Path file, boolean capacities) throws IOException {
        for (String line : Files.readAllLines(file)) {
            String[] words = line.trim().split("\\s+");
            if (words[0].equals("p")) {
                for (int v = 1; v <= Integer.parseInt(words[2]); v++) graph.addVertex(v);
            } else if (words[0].equals("t")) {
                terminals.add(Integer.valueOf(words[1]));
            } else if (words[0].equals("e") && !words[1].equals(words[2])) {
                Integer u = Integer.valueOf(words[1]), v = Integer.valueOf(words[2]);
                double c = Long.parseLong(words[3]);
                DefaultWeightedEdge twin = graph.getEdge(u, v);
                if (twin == null) {
                    Graphs.addEdge(graph, u, v, c);
                } else {
                    double old = graph.getEdgeWeight(twin);
                    graph.setEdgeWeight(twin, capacities ? old + c : Math.min(old, c));
                }
            }
        }
    }

    private DoubleSupplier tcut() {
        return () -> new PadbergRaoOddMinimumCutset<>(graph).calculateMinCut(terminals, true);
    }

    /**
     * ChinesePostman takes no T: it joins the nodes of odd degree. Doubling some edges of a spanning
     * tree makes those the terminals and changes no distance; the tour's excess is then the T-join.
     */
    private DoubleSupplier postman() {
        var search = new BreadthFirstIterator<>(graph);
        List<Integer> order = new ArrayList<>();
        search.forEachRemaining(order::add);
        Collections.reverse(order);
        for (Integer v : order) {
            DefaultWeightedEdge up = search.getSpanningTreeEdge(v);
            if (up != null && (graph.degreeOf(v) % 2 == 1) != terminals.contains(v)) {
                Graphs.addEdge(graph, v, search.getParent(v), graph.getEdgeWeight(up));
            }
        }
        double total = graph.edgeSet().stream().mapToDouble(graph::getEdgeWeight).sum();
        var postman = new ChinesePostman<Integer, DefaultWeightedEdge>();
        return () -> postman.getCPPSolution(graph).getWeight() - total;
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 2 || !List.of("tcut", "postman").contains(args[0])) {
            System.err.println("usage: JGraphTPeer tcut|postman FILE");
            System.exit(2);
        }
        boolean cut = args[0].equals("tcut");
        JGraphTPeer peer = new JGraphTPeer(Path.of(args[1]), cut);
        DoubleSupplier solver = cut ? peer.tcut() : peer.postman();
        System.out.println("solving");
        long start = System.nanoTime();
        double value = solver.getAsDouble();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "value=%.0f seconds=%.4f%n", value, seconds);
    }
}
