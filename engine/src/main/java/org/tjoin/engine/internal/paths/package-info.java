/** Packings for two terminals, where T-joins are paths. */
@NullMarked
package org.tjoin.engine.internal.paths;

import org.jspecify.annotations.NullMarked;
