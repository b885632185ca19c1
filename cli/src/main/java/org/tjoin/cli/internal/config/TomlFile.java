package org.tjoin.cli.internal.config;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tjoin.api.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML as people save it, into assignments that know their lines. */
final class TomlFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private TomlFile() {}

  /** Returns a file's assignments in the order of their lines. */
  static List<Assignment> read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(
          name + ": over 1 MiB, too large for a configuration; is it the graph?");
    }
    String text = decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    TomlParseResult toml = parse(text, name);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      int line = error.position().line();
      throw new BadInputException(
          name
              + ":"
              + line
              + ": "
              + error.getMessage()
              + "; "
              + remedy(text.lines().skip(line - 1).findFirst().orElse("")));
    }
    List<List<String>> keys = new ArrayList<>(toml.keyPathSet(true));
    keys.removeIf(key -> toml.get(key) instanceof TomlTable table && !table.isEmpty());
    keys.sort(Comparator.comparingInt(key -> line(toml, key)));
    List<Assignment> assignments = new ArrayList<>();
    for (List<String> key : keys) {
      String origin = name + ":" + line(toml, key);
      assignments.add(
          new Assignment(
              key, toml.isTable(key) ? List.of() : texts(toml.get(key), origin), origin));
    }
    return assignments;
  }

  /** Reads a quoted text or a list. */
  static List<String> parseValue(String value, String origin) {
    TomlParseResult toml = parse("value = " + value, origin);
    if (toml.hasErrors()) {
      throw new BadInputException(origin + ": " + value + " is not a TOML value; " + remedy(value));
    }
    return texts(toml.get("value"), origin);
  }

  private static TomlParseResult parse(String text, String name) {
    try {
      return Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new BadInputException(name + ": nested too deeply; no key takes a list of lists", e);
    }
  }

  private static int line(TomlTable toml, List<String> key) {
    TomlPosition position = toml.inputPositionOf(key);
    return position == null ? 1 : position.line();
  }

  private static String remedy(String line) {
    if (line.contains("\\")) {
      return "write a path with forward slashes, or in 'single quotes'";
    }
    if (line.chars().anyMatch(c -> c >= '‘' && c <= '„')) {
      return "use straight quotes (\")";
    }
    if (line.matches(".*= *(True|False|TRUE|FALSE).*")) {
      return "write true and false in lower case";
    }
    return "a line is a [table], a # comment, or key = \"value\", and a key stands once";
  }

  private static List<String> texts(@Nullable Object value, String origin) {
    List<?> items =
        value instanceof TomlArray array ? array.toList() : Collections.singletonList(value);
    List<String> texts = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof TomlArray || item instanceof TomlTable) {
        throw new BadInputException(
            origin
                + ": no key takes a list of lists or tables; write a table's name in single brackets");
      }
      texts.add(
          item instanceof Double number && Double.isFinite(number)
              ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
              : String.valueOf(item));
    }
    return texts;
  }

  private static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /** TOML begins with an ASCII character, so its first bytes show UTF-16 even without a mark. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
      return UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || bytes[1] == 0)) {
      return UTF_16LE;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }
}
