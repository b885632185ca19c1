/** What the command sees of its process: streams, files, signals and the terminal. */
@NullMarked
package org.tjoin.cli.internal.process;

import org.jspecify.annotations.NullMarked;
