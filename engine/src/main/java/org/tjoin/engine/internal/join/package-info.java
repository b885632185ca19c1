/** Shortest T-joins and postman tours. */
@NullMarked
package org.tjoin.engine.internal.join;

import org.jspecify.annotations.NullMarked;
