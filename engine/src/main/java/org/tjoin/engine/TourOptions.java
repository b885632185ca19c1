package org.tjoin.engine;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which tour to look for. Immutable: each {@code with} method returns a changed copy.
 *
 * @param <N> the type of the nodes
 */
public final class TourOptions<N> {
  private final @Nullable N start;
  private final @Nullable N end;
  private final boolean open;
  private final boolean largestComponent;

  private TourOptions(@Nullable N start, @Nullable N end, boolean open, boolean largestComponent) {
    this.start = start;
    this.end = end;
    this.open = open;
    this.largestComponent = largestComponent;
  }

  /** Returns the options of a closed walk over all edges, from the first edge's first end. */
  public static <N> TourOptions<N> closed() {
    return new TourOptions<>(null, null, false, false);
  }

  /** Returns the options of a walk whose ends, unless given, are chosen to make it shortest. */
  public static <N> TourOptions<N> open() {
    return new TourOptions<>(null, null, true, false);
  }

  /** Starts the walk at a node. */
  public TourOptions<N> withStart(N node) {
    return new TourOptions<>(Objects.requireNonNull(node), end, open, largestComponent);
  }

  /** Ends the walk at a node. Without a start, the best start is chosen. */
  public TourOptions<N> withEnd(N node) {
    return new TourOptions<>(start, Objects.requireNonNull(node), open, largestComponent);
  }

  /** Walks only the component with the most edges, if the edges lie in several. */
  public TourOptions<N> withLargestComponent() {
    return new TourOptions<>(start, end, open, true);
  }

  /** Returns the node where the walk must start, if any. */
  public Optional<N> start() {
    return Optional.ofNullable(start);
  }

  /** Returns the node where the walk must end, if any. */
  public Optional<N> end() {
    return Optional.ofNullable(end);
  }

  /** Returns whether the walk may end elsewhere than it starts. */
  public boolean isOpen() {
    return open || end != null;
  }

  /** Returns whether edges outside the largest component are left out. */
  public boolean largestComponent() {
    return largestComponent;
  }
}
