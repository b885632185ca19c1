/** The bundled graph formats. Each reports what a file says; the reading rules are the engine's. */
@NullMarked
package org.tjoin.io.internal.read;

import org.jspecify.annotations.NullMarked;
