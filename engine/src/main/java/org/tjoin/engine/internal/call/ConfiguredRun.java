package org.tjoin.engine.internal.call;

import org.tjoin.api.spi.Provider;
import org.tjoin.engine.ProgressListener;
import org.tjoin.engine.ProviderException;
import org.tjoin.engine.internal.Run;
import org.tjoin.engine.internal.Stats;
import org.tjoin.engine.internal.providers.Kind;

/** A run on the chosen providers. */
final class ConfiguredRun implements Run {
  private final CallSettings settings;
  private final Stats stats = new Stats();

  ConfiguredRun(CallSettings settings) {
    this.settings = settings;
  }

  @Override
  public <P extends Provider> P provider(Class<P> kind) {
    return kind.cast(settings.providers().chosen(Kind.of(kind)).provider());
  }

  @Override
  public int threads() {
    return settings.threads();
  }

  @Override
  public Stats stats() {
    return stats;
  }

  @Override
  public ProgressListener progress() {
    return settings.progress();
  }

  @Override
  public ProviderException blame(Class<? extends Provider> kind, String fault) {
    return settings.providers().chosen(Kind.of(kind)).blame(fault);
  }
}
