package org.tjoin.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.tjoin.api.spi.Provider;

/** Builds jars as an outsider would: compiled against the API alone. */
final class PluginJars {
  private static final String IMPORTS =
      "import java.util.*; import org.tjoin.api.*; import org.tjoin.api.spi.*;";

  private final Path classes;

  /** Compiles classes, given by their full names and their text after the imports. */
  PluginJars(Path scratch, Map<String, String> sources) throws IOException {
    classes = Files.createDirectories(scratch.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-cp", home(Provider.class).toString(), "-d", classes.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      int dot = source.getKey().lastIndexOf('.');
      Path file = scratch.resolve(source.getKey().substring(dot + 1) + ".java");
      Files.writeString(
          file, "package " + source.getKey().substring(0, dot) + ";" + IMPORTS + source.getValue());
      arguments.add(file.toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
  }

  /** Writes a jar of compiled classes, and registers the first as a provider of a kind, if any. */
  Path jar(Path file, Class<? extends Provider> kind, String... names) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    for (String name : names) {
      String entry = name.replace('.', '/') + ".class";
      if (Files.exists(classes.resolve(entry))) {
        entries.put(entry, Files.readAllBytes(classes.resolve(entry)));
      }
    }
    if (kind != null) {
      entries.put("META-INF/services/" + kind.getName(), names[0].getBytes(UTF_8));
    }
    return write(file, entries);
  }

  /** Writes a jar with the classes of the module that holds a class, and no registration. */
  static void library(Path file, Class<?> member) throws IOException {
    Path home = home(member);
    Map<String, byte[]> entries = new TreeMap<>();
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
      Path root = jar == null ? home : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path each : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          entries.put(
              root.relativize(each).toString().replace('\\', '/'), Files.readAllBytes(each));
        }
      }
    }
    write(file, entries);
  }

  private static Path write(Path file, Map<String, byte[]> entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }

  private static Path home(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new AssertionError(failure);
    }
  }
}
