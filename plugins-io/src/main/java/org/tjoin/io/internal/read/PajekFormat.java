package org.tjoin.io.internal.read;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.tjoin.api.spi.GraphFormatProvider;
import org.tjoin.api.spi.GraphSink;
import org.tjoin.api.spi.GraphText;

/** Pajek's networks, alone or in a project file. */
@AutoService(GraphFormatProvider.class)
public final class PajekFormat implements GraphFormatProvider {
  @Override
  public String name() {
    return "pajek";
  }

  @Override
  public String description() {
    return "Pajek networks: edges, arcs, lists and matrices";
  }

  @Override
  public List<String> extensions() {
    return List.of("net", "paj", "pajek");
  }

  @Override
  public Recognition recognize(GraphText sample) throws IOException {
    Words first = Words.nextLine(sample, "%#");
    String keyword = first == null ? "" : first.nextKeyword();
    return keyword.equals("*vertices") || keyword.equals("*network")
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public void read(GraphText text, GraphSink sink) throws IOException {
    new PajekParser(text, sink).read();
  }
}
