package org.tjoin.engine;

/** The answer is no: the graph has no T-join, or no tour. The message says why. */
public final class NoSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception from the reason. */
  public NoSolutionException(String message) {
    super(message);
  }
}
