/** Internal, like every package below it: it may change in any release. */
@NullMarked
package org.tjoin.engine.internal;

import org.jspecify.annotations.NullMarked;
