package org.tjoin.engine;

import org.jspecify.annotations.Nullable;

/** A provider failed or gave a wrong answer. The message names it. */
public final class ProviderException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception from a message that names the provider, and the failure if any. */
  public ProviderException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
