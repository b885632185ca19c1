/** Whole packings, and the conjectures about them. */
@NullMarked
package org.tjoin.engine.internal.disjoint;

import org.jspecify.annotations.NullMarked;
