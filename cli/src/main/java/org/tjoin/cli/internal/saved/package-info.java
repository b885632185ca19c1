/** Reads JSON results back into the records that the verifier checks. */
@NullMarked
package org.tjoin.cli.internal.saved;

import org.jspecify.annotations.NullMarked;
