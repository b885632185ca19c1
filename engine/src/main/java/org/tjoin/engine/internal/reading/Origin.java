package org.tjoin.engine.internal.reading;

import java.io.IOException;
import java.util.Locale;
import org.tjoin.api.BadInputException;
import org.tjoin.api.internal.Excerpts;

/** The file that messages speak of. */
record Origin(String name) {
  BadInputException error(String problem) {
    return new BadInputException(Excerpts.printable(name + ": " + problem));
  }

  BadInputException error(long line, String problem) {
    return new BadInputException(Excerpts.printable(name + ", line " + line + ": " + problem));
  }

  BadInputException unreadable(IOException cause) {
    return new BadInputException(Excerpts.printable(name + ": " + cause.getMessage()), cause);
  }

  /** Returns the extension in lower case, looking past {@code .gz}. */
  String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }
}
