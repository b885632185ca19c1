package org.tjoin.engine.internal.providers;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tjoin.api.BadInputException;
import org.tjoin.api.spi.Provider;
import org.tjoin.api.spi.ResultWriterProvider;
import org.tjoin.api.spi.Setting;

/**
 * A provider that has started, with what it says about itself. Each question is asked once, so a
 * provider that fails to answer does so while it is being loaded.
 *
 * @param provider the provider, before any settings
 * @param isDefault whether it is bundled and claims to be its kind's default
 */
record Candidate(
    Provider provider, String name, String description, List<Setting> settings, boolean isDefault) {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  /** Describes a provider, or throws {@link BadInputException} if it cannot be used. */
  static Candidate of(Provider provider, boolean bundled) {
    String name = provider.name();
    if (name == null || !NAME.matcher(name).matches()) {
      throw new BadInputException(
          sourceOf(provider)
              + ": "
              + provider.getClass().getName()
              + " has the name '"
              + name
              + "'; a name has only lower-case letters, digits and hyphens");
    }
    if (provider.requiredApiVersion() > Provider.API_VERSION) {
      throw new BadInputException(
          sourceOf(provider)
              + ": the provider '"
              + name
              + "' needs version "
              + provider.requiredApiVersion()
              + " of the tjoin API, and this is version "
              + Provider.API_VERSION
              + "; upgrade tjoin, or use an older release of the plugin");
    }
    if (provider instanceof ResultWriterProvider writer) {
      // Every writer is asked this whenever a result goes to a file, so it must fail here if at
      // all.
      writer.extensions().forEach(Objects::requireNonNull);
    }
    return new Candidate(
        provider,
        name,
        Objects.requireNonNullElse(provider.description(), ""),
        List.copyOf(provider.settings()),
        bundled && provider.isDefault());
  }

  /** Returns the jar or folder that holds the provider. */
  String source() {
    return sourceOf(provider);
  }

  private static String sourceOf(Provider provider) {
    CodeSource code = provider.getClass().getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      return "the class path";
    }
    try {
      return Path.of(code.getLocation().toURI()).toString();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return code.getLocation().toString();
    }
  }
}
