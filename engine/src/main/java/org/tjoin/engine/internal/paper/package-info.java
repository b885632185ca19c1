/** Barahona's algorithm as published. */
@NullMarked
package org.tjoin.engine.internal.paper;

import org.jspecify.annotations.NullMarked;
