/** Minimum T-cuts and cut trees. */
@NullMarked
package org.tjoin.engine.internal.cut;

import org.jspecify.annotations.NullMarked;
