/** An adapter for JGraphT's Blossom V. */
@NullMarked
package org.tjoin.matching.internal.jgrapht;

import org.jspecify.annotations.NullMarked;
