package org.tjoin.cli.internal.process;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Passes Ctrl-C on to the threads that are solving, and to no others: an interrupt that reached a
 * thread as it wrote could cost the partial answer. Thread-safe.
 */
public final class Interruption {
  private final Set<Thread> listening = new HashSet<>();
  private volatile boolean requested;

  /** Asks all work to stop, and returns whether any was under way. */
  public synchronized boolean request() {
    requested = true;
    listening.forEach(Thread::interrupt);
    return !listening.isEmpty();
  }

  /** Returns whether work was asked to stop. */
  public boolean isRequested() {
    return requested;
  }

  /** Does work on this thread, which is interrupted meanwhile if a request comes or has come. */
  public <T> T during(Supplier<T> work) {
    enter();
    try {
      return work.get();
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    listening.add(Thread.currentThread());
    if (requested) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void leave() {
    listening.remove(Thread.currentThread());
    Thread.interrupted();
  }
}
