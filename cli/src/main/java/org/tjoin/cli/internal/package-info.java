/** The command: its entry point and its subcommands. Nothing here is an API. */
@NullMarked
package org.tjoin.cli.internal;

import org.jspecify.annotations.NullMarked;
