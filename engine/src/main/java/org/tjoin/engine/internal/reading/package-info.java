/**
 * The rules that turn a file into a graph, once for all formats. {@link
 * org.tjoin.engine.internal.reading.GraphFile} decodes the bytes and lets a format fill a {@code
 * Draft}; {@code Assembly} then applies the rules on values, direction and terminals.
 */
@NullMarked
package org.tjoin.engine.internal.reading;

import org.jspecify.annotations.NullMarked;
