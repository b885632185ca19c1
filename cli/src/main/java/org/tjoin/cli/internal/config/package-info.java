/** Configuration files and {@code --set}. */
@NullMarked
package org.tjoin.cli.internal.config;

import org.jspecify.annotations.NullMarked;
