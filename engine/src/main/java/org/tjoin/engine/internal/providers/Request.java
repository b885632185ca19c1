package org.tjoin.engine.internal.providers;

import org.jspecify.annotations.Nullable;
import org.tjoin.api.BadInputException;

/**
 * One line of a configuration: the choice of a provider, or one of its settings.
 *
 * @param key the setting's key, or null for a choice
 * @param value the setting's value
 * @param origin where the line stands, for messages; may be empty
 */
public record Request(String kind, String name, @Nullable String key, String value, String origin) {
  /** Returns the exception that refuses this line. */
  BadInputException refusal(RuntimeException cause) {
    return new BadInputException(
        (origin.isEmpty() ? "" : origin + ": ") + cause.getMessage(), cause);
  }
}
