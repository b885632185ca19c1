/** Max-flow and Gomory-Hu providers. Internal: choose them by name, not by class. */
@NullMarked
package org.tjoin.maxflow.internal;

import org.jspecify.annotations.NullMarked;
