package org.tjoin.engine.internal.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tjoin.api.Indices;
import org.tjoin.api.internal.Excerpts;
import org.tjoin.api.internal.IntList;

/** One graph just as its file has it. {@link DraftSink} fills it; after that it is only read. */
final class Draft {
  final long firstLine;
  final NodeTable nodes = new NodeTable();
  final NodeCaptions captions = new NodeCaptions();

  /** The nodes that the file lists for their own sake, not only as ends of edges. */
  final BitSet declared = new BitSet();

  final IntList ends = new IntList();
  final BitSet arcs = new BitSet();

  /** Each edge's line, counted from {@link #firstLine}. */
  final IntList lineOffsets = new IntList();

  final Column valueField = new Column("value");
  final Map<String, Column> attributes = new LinkedHashMap<>();
  final IntList terminals = new IntList();
  final List<String> warnings = new ArrayList<>();
  boolean isTable;
  boolean suspectsDecimalCommas;
  @Nullable Matrix matrix;

  Draft(long firstLine) {
    this.firstLine = firstLine;
  }

  int edgeCount() {
    return lineOffsets.size();
  }

  int u(int edge) {
    return ends.get(2 * edge);
  }

  int v(int edge) {
    return ends.get(2 * edge + 1);
  }

  long line(int edge) {
    return firstLine + lineOffsets.get(edge);
  }

  /** Names an edge for a message. */
  String describe(int edge) {
    return (matrix != null ? "the entry " : arcs.get(edge) ? "the arc " : "the edge ")
        + Excerpts.quote(nodes.name(u(edge)))
        + (matrix != null ? ", " : arcs.get(edge) ? " -> " : " -- ")
        + Excerpts.quote(nodes.name(v(edge)));
  }

  /** Returns the attribute of this name, else the first that differs only in letter case. */
  @Nullable Column attribute(String name) {
    Column exact = attributes.get(name);
    if (exact != null) {
      return exact;
    }
    for (Column column : attributes.values()) {
      if (column.name.equalsIgnoreCase(name)) {
        return column;
      }
    }
    return null;
  }

  /** Says, for a message, which attributes there are. */
  String attributeChoices() {
    return attributes.isEmpty()
        ? "the edges have no named attributes"
        : "the edges have " + Excerpts.list(attributes.keySet());
  }

  /** The nodes that a matrix's rows and columns stand for. */
  record Matrix(Indices rows, Indices columns) {
    /** Returns whether rows and columns are the same nodes, in any order. */
    boolean isAdjacency() {
      return rows.sorted().equals(columns.sorted());
    }
  }
}
