package org.tjoin.cli.internal.saved;

import java.util.OptionalLong;
import org.tjoin.api.result.Result;

/**
 * A result from a file. It is well formed, and the fields that its record does not hold agree with
 * it. Whether it is <em>right</em> is for the verifier to say.
 *
 * @param result the result; every node and edge number in it is in range
 * @param index its graph's position in a stream, from 1, if the file gives one
 * @param line the line on which it starts
 * @param listsNodes whether the file lists all nodes; otherwise isolated ones may be missing
 */
public record SavedResult(
    Result<String> result, OptionalLong index, long line, boolean listsNodes) {}
