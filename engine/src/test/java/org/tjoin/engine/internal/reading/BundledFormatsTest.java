package org.tjoin.engine.internal.reading;

import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tjoin.kit.FormatTrial;
import org.tjoin.kit.GraphFormatProviderKit;

/** Every bundled format passes the conformance kit, in every dialect. */
@ParameterizedClass
@EnumSource(Dialect.class)
class BundledFormatsTest extends GraphFormatProviderKit {
  @Parameter Dialect dialect;

  @Override
  protected FormatTrial format() {
    return dialect.underTest();
  }
}
