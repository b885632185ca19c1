package org.tjoin.api.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.tjoin.api.result.Result;

/**
 * A result with what a {@link ResultWriterProvider} needs to present it. Immutable.
 *
 * <pre>{@code
 * writer.write(Report.of(packing).withProviders(Map.of("max-flow", "dinic")), out);
 * }</pre>
 */
public final class Report {
  private final Result<?> result;
  private final Map<String, String> providers;
  private final String source;
  private final OptionalLong index;
  private final boolean abridged;

  private Report(
      Result<?> result,
      Map<String, String> providers,
      String source,
      OptionalLong index,
      boolean abridged) {
    this.result = Objects.requireNonNull(result);
    this.providers = providers;
    this.source = Objects.requireNonNull(source);
    this.index = index;
    this.abridged = abridged;
  }

  /** Returns the report of a result that stands alone and is to be written in full. */
  public static Report of(Result<?> result) {
    return new Report(result, Map.of(), "", OptionalLong.empty(), false);
  }

  /** Returns this report with the names of the providers used, by kind, in the map's order. */
  public Report withProviders(Map<String, String> providers) {
    Map<String, String> copy = Collections.unmodifiableMap(new LinkedHashMap<>(providers));
    return new Report(result, copy, source, index, abridged);
  }

  /** Returns this report with one line that tells a person what was read. */
  public Report withSource(String source) {
    return new Report(result, providers, source, index, abridged);
  }

  /** Returns this report as part of a stream, given its graph's position in the input, from 1. */
  public Report withIndex(long index) {
    if (index < 1) {
      throw new IllegalArgumentException("graphs are counted from 1, not from " + index);
    }
    return new Report(result, providers, source, OptionalLong.of(index), abridged);
  }

  /** Returns this report with or without leave to cut long lists short. */
  public Report withAbridged(boolean abridged) {
    return new Report(result, providers, source, index, abridged);
  }

  /** Returns the result. A node's name is its object's {@code toString}. */
  public Result<?> result() {
    return result;
  }

  /** Returns the names of the providers used, by kind, such as {@code max-flow}. */
  public Map<String, String> providers() {
    return providers;
  }

  /** Returns one line about what was read, or the empty text. It may quote the user's file. */
  public String source() {
    return source;
  }

  /** Returns the graph's position in a stream, from 1; empty if the result stands alone. */
  public OptionalLong index() {
    return index;
  }

  /** Returns whether a writer for people may cut long lists short. Writers of data ignore it. */
  public boolean abridged() {
    return abridged;
  }
}
