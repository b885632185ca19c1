package org.tjoin.cli.internal.saved;

/** A result is readable JSON of a known format, but lacks a part or contradicts itself. */
public final class WrongResultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongResultException(String message) {
    super(message);
  }
}
