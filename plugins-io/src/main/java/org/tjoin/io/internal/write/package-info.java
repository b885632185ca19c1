/** The result writers: text, JSON, CSV, DOT and HTML. */
@NullMarked
package org.tjoin.io.internal.write;

import org.jspecify.annotations.NullMarked;
