/** Internal: code that the project's own modules share. It may change in any release. */
@NullMarked
package org.tjoin.api.internal;

import org.jspecify.annotations.NullMarked;
