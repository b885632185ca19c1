package org.tjoin.engine;

import java.io.IOException;
import org.tjoin.api.result.DisjointJoins;
import org.tjoin.engine.internal.disjoint.CnfText;

/** Lets any SAT solver confirm that a family of disjoint joins is largest. */
public final class DimacsCnf {
  private DimacsCnf() {}

  /**
   * Writes a formula in DIMACS CNF, with comments that say what it asks.
   *
   * <p>For a result below its bound, or of value 0, the formula is satisfiable exactly when a
   * larger family exists. For any other it asks for a family of the result's own size.
   *
   * @throws org.tjoin.api.BadInputException before anything is written, if the formula would be too
   *     large
   */
  public static void write(DisjointJoins<?> result, Appendable out) throws IOException {
    CnfText.write(result, out);
  }
}
