package org.tjoin.cli.internal.process;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.tjoin.api.BadInputException;

/** Unpacks gzip, and names the file when that is cut off or damaged. */
final class Unzipped extends InputStream {
  private final InputStream packed;
  private final String name;
  private @Nullable InputStream unpacked;

  Unzipped(InputStream packed, String name) {
    this.packed = packed;
    this.name = name;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (unpacked == null) {
        unpacked = new GZIPInputStream(packed, 1 << 16);
      }
      return unpacked.read(bytes, offset, length);
    } catch (EOFException | ZipException e) {
      throw new BadInputException(
          name + ": the gzip data is cut off or damaged; copy or make the file again", e);
    }
  }

  @Override
  public void close() throws IOException {
    (unpacked == null ? packed : unpacked).close();
  }
}
