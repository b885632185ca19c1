package org.tjoin.engine.internal.verify;

import java.util.Optional;

/** The first thing found wrong with an answer. It ends a check, and never leaves this package. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  Violation(String message) {
    super(message, null, false, false);
  }

  /** Runs a check, and returns the message of the violation that ends it, if one does. */
  static Optional<String> in(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (Violation violation) {
      return Optional.ofNullable(violation.getMessage());
    }
  }
}
