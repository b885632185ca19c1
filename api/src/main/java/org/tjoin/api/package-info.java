/** Immutable graphs and exact numbers, shared by programs, the engine and providers. */
@NullMarked
package org.tjoin.api;

import org.jspecify.annotations.NullMarked;
