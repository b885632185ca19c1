/** The answers, each with its proof. Nodes and edges are positions in the result's network. */
@NullMarked
package org.tjoin.api.result;

import org.jspecify.annotations.NullMarked;
