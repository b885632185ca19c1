package org.tjoin.api;

/** Arguments, configuration or input that cannot be used. The message gives cause and remedy. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the exception from a message for the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** Creates the exception from a message for the user and the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
