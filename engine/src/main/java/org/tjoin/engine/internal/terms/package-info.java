/** Writes a graph whose nodes all have the same sum as few weighted perfect matchings. */
@NullMarked
package org.tjoin.engine.internal.terms;

import org.jspecify.annotations.NullMarked;
