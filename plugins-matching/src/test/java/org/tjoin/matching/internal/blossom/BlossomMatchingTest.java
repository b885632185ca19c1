package org.tjoin.matching.internal.blossom;

import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.kit.MatchingProviderKit;

class BlossomMatchingTest extends MatchingProviderKit {
  @Override
  protected MatchingProvider provider() {
    return new BlossomMatching();
  }
}
