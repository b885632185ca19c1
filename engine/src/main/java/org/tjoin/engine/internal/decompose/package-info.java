/** Sums of matchings. */
@NullMarked
package org.tjoin.engine.internal.decompose;

import org.jspecify.annotations.NullMarked;
