/** The fast method: the Pack T-joins loop with heuristic choices and late checks. */
@NullMarked
package org.tjoin.engine.internal.pack;

import org.jspecify.annotations.NullMarked;
