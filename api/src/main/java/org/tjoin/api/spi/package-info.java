/** The interfaces that providers implement, one for each kind, and the answers that they return. */
@NullMarked
package org.tjoin.api.spi;

import org.jspecify.annotations.NullMarked;
