package org.tjoin.api.spi;

import java.util.BitSet;
import org.tjoin.api.Indices;

/**
 * A Boolean formula in conjunctive normal form, numbered as in a DIMACS file.
 *
 * @param variableCount the number of variables, which are numbered from 1
 * @param literals the clauses one after another, each ended by 0; {@code v} stands for a variable
 *     and {@code -v} for its negation. A clause may be empty, or name a variable twice.
 */
public record Formula(int variableCount, Indices literals) {
  /** Returns whether every clause holds when exactly the given variables are true. */
  public boolean isSatisfiedBy(BitSet trueVariables) {
    boolean satisfied = false;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.at(i);
      if (literal == 0 && !satisfied) {
        return false;
      }
      satisfied =
          literal != 0 && (satisfied || trueVariables.get(Math.abs(literal)) == (literal > 0));
    }
    return true;
  }
}
