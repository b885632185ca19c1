/** The library's entry point, {@link org.tjoin.engine.TJoins}. */
@NullMarked
package org.tjoin.engine;

import org.jspecify.annotations.NullMarked;
