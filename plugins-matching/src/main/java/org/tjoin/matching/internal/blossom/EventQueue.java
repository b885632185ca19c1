package org.tjoin.matching.internal.blossom;

/** Numbered events by time: a four-way heap that holds each event at most once. */
final class EventQueue {
  private final Arithmetic math;
  private final long[] times;
  private final int[] events;

  /** One more than each event's place in the heap, or 0. */
  private final int[] places;

  private int size;

  EventQueue(Arithmetic math, int eventCount) {
    this.math = math;
    times = math.newArray(eventCount);
    events = new int[eventCount];
    places = new int[eventCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  long firstTime() {
    return times[0];
  }

  int removeFirst() {
    int event = events[0];
    cancel(event);
    return event;
  }

  /** Adds an event, or moves it. */
  void schedule(int event, long time) {
    settle(places[event] == 0 ? size++ : places[event] - 1, event, time);
  }

  void cancel(int event) {
    int place = places[event] - 1;
    if (place >= 0) {
      places[event] = 0;
      if (place < --size) {
        settle(place, events[size], times[size]);
      }
    }
  }

  private void settle(int hole, int event, long time) {
    int place = hole;
    while (place > 0 && math.less(time, times[(place - 1) >> 2])) {
      int parent = (place - 1) >> 2;
      put(place, events[parent], times[parent]);
      place = parent;
    }
    if (place == hole) {
      while (4L * place + 1 < size) {
        int least = 4 * place + 1;
        for (int child = least + 1, end = Math.min(least + 4, size); child < end; child++) {
          least = math.less(times[child], times[least]) ? child : least;
        }
        if (!math.less(times[least], time)) {
          break;
        }
        put(place, events[least], times[least]);
        place = least;
      }
    }
    put(place, event, time);
  }

  private void put(int place, int event, long time) {
    times[place] = time;
    events[place] = event;
    places[event] = place + 1;
  }
}
