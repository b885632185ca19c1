package org.tjoin.kit;

import java.util.List;
import java.util.Random;

/** Damages text in the ways of failed copies and slipped fingers, for fuzzing a format. */
public final class Mutations {
  private static final List<String> INSERTS =
      List.of(
          "\"",
          "'",
          "\n",
          "\n\n",
          " ",
          "\t",
          ",",
          ";",
          "|",
          "#",
          "%",
          "-",
          "--",
          "->",
          "/",
          "/*",
          "\\",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "=",
          ":",
          "*",
          "~",
          "~~",
          ".",
          "e",
          "0",
          "-1",
          "1e999999999",
          "2147483647",
          "2147483648",
          "99999999999999999999",
          "NaN",
          "null",
          "1/0",
          "\u00a0",
          "\u0663",
          "\ud83d\ude00",
          "\u001b");

  private Mutations() {}

  /** Returns the text after one to three random changes. */
  public static String apply(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int from = random.nextInt(damaged.length() + 1);
      int to = Math.min(damaged.length(), from + 1 + random.nextInt(random.nextBoolean() ? 2 : 30));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      int lineStart = damaged.lastIndexOf("\n", from - 1) + 1;
      int lineEnd = damaged.indexOf("\n", from) + 1;
      String line = damaged.substring(lineStart, Math.max(lineStart, lineEnd));
      switch (random.nextInt(8)) {
        case 0 -> damaged.setLength(from);
        case 1 -> damaged.delete(from, to);
        case 2 -> damaged.insert(from, insert);
        case 3 -> damaged.replace(from, to, insert);
        case 4 -> damaged.insert(random.nextInt(damaged.length() + 1), damaged.substring(from, to));
        case 5 -> damaged.delete(lineStart, lineStart + line.length());
        case 6 -> damaged.insert(random.nextBoolean() ? lineStart : 0, line);
        default ->
            damaged.replace(
                from,
                Math.min(damaged.length(), from + 1),
                Character.toString(' ' + random.nextInt(95)));
      }
    }
    return damaged.toString();
  }
}
