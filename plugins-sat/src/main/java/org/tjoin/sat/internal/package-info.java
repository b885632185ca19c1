/** The providers of exact search and planarity. Internal: it may change in any release. */
@NullMarked
package org.tjoin.sat.internal;

import org.jspecify.annotations.NullMarked;
