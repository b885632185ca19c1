/** Checks results against their definitions. Nothing here uses a solver. */
@NullMarked
package org.tjoin.engine.internal.verify;

import org.jspecify.annotations.NullMarked;
