package org.tjoin.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tjoin.api.spi.Setting;

/**
 * A provider, as the list of providers shows it.
 *
 * @param kind its kind, such as {@code max-flow}
 * @param name the name that chooses it
 * @param description its own line about itself
 * @param source the jar or folder that holds it
 * @param chosen whether it serves its kind; never true for formats and writers, which are picked
 *     file by file
 * @param reason why it is chosen, or empty
 * @param settings the keys that it declares
 * @param values the value in force for each key
 * @param limits what it declares that it can do, by name
 */
public record ProviderInfo(
    String kind,
    String name,
    String description,
    String source,
    boolean chosen,
    String reason,
    List<Setting> settings,
    Map<String, String> values,
    Map<String, String> limits) {
  /** Copies the collections. */
  public ProviderInfo {
    settings = List.copyOf(settings);
    values = Collections.unmodifiableMap(new TreeMap<>(values));
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
  }
}
