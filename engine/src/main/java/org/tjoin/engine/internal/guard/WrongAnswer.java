package org.tjoin.engine.internal.guard;

/** What is wrong with a provider's answer, on its way to the code that names the provider. */
final class WrongAnswer extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongAnswer(String message) {
    super(message, null, false, false);
  }

  static void unless(boolean holds, String fault) {
    if (!holds) {
      throw new WrongAnswer(fault);
    }
  }
}
