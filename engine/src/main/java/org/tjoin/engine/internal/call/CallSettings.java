package org.tjoin.engine.internal.call;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tjoin.engine.ProgressListener;
import org.tjoin.engine.Statistics;
import org.tjoin.engine.internal.providers.Selection;

/**
 * What every call of one {@link org.tjoin.engine.TJoins} shares.
 *
 * @param timeLimit null for none
 * @param failureFolder where to save an input that a provider fails on; null unless each of the
 *     providers' answers is checked
 * @param statistics hears what each call cost; may be null
 */
public record CallSettings(
    Selection providers,
    int threads,
    @Nullable Duration timeLimit,
    @Nullable Path failureFolder,
    ProgressListener progress,
    @Nullable Consumer<Statistics> statistics) {}
