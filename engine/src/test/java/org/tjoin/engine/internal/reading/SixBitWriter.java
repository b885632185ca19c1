package org.tjoin.engine.internal.reading;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tjoin.kit.FormatTrial.Content;

/** Writes graph6 and sparse6 through strings of binary digits. */
final class SixBitWriter {
  private SixBitWriter() {}

  static String graph6(Content graph) {
    int n = graph.nodes().size();
    StringBuilder bits = new StringBuilder("0".repeat(n * (n - 1) / 2));
    for (int[] edge : sortedEdges(graph)) {
      bits.setCharAt(edge[1] * (edge[1] - 1) / 2 + edge[0], '1');
    }
    return size(n) + characters(bits + "0".repeat(Math.floorMod(-bits.length(), 6))) + "\n";
  }

  static String sparse6(Content graph) {
    int n = graph.nodes().size();
    int width = Integer.toBinaryString(n - 1).length();
    StringBuilder bits = new StringBuilder();
    int current = 0;
    for (int[] edge : sortedEdges(graph)) {
      if (edge[1] > current + 1) {
        bits.append('1').append(binary(edge[1], width));
      }
      bits.append(edge[1] == current + 1 ? '1' : '0').append(binary(edge[0], width));
      current = edge[1];
    }
    // Padding with ones alone would read as a loop at the last node.
    if (n == 1 << width && current == n - 2 && Math.floorMod(-bits.length(), 6) > width) {
      bits.append('0');
    }
    return ":" + size(n) + characters(bits + "1".repeat(Math.floorMod(-bits.length(), 6))) + "\n";
  }

  private static List<int[]> sortedEdges(Content graph) {
    return graph.edges().stream()
        .map(e -> Stream.of(e.u(), e.v()).mapToInt(Integer::parseInt).sorted().toArray())
        .sorted(Comparator.comparingInt(edge -> edge[1]))
        .toList();
  }

  private static String size(int n) {
    return n < 63 ? characters(binary(n, 6)) : "~" + characters(binary(n, 18));
  }

  private static String binary(int value, int width) {
    return Integer.toBinaryString(value | 1 << width).substring(1);
  }

  private static String characters(String bits) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bits.length(); i += 6) {
      text.append((char) ('?' + Integer.parseInt(bits, i, i + 6, 2)));
    }
    return text.toString();
  }
}
