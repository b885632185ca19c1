package org.tjoin.engine.internal.pack;

final class Tune {
  static double d(String k, double v) {
    return Double.parseDouble(System.getProperty(k, "" + v));
  }

  static final double CUT = d("cut", 2),
      NOISE = d("noise", 0.1),
      EXACT = d("exact", 1),
      SHRINK = d("shrink", 0.8),
      UPHILL = d("uphill", 0.02);
  static final int TRIES = (int) d("tries", 2),
      FAILS = (int) d("fails", 12),
      HAND = (int) d("hand", 64),
      PATIENCE = (int) d("patience", 300);
  static final boolean V = Boolean.getBoolean("v");
  static final long T0 = System.nanoTime();

  static void log(String s) {
    if (V) System.err.println((System.nanoTime() - T0) / 1000000 + " " + s);
  }
}
