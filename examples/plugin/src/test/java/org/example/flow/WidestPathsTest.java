package org.example.flow;

import org.tjoin.api.spi.MaxFlowProvider;
import org.tjoin.kit.MaxFlowProviderKit;

class WidestPathsTest extends MaxFlowProviderKit {
  @Override
  protected MaxFlowProvider provider() {
    return new WidestPaths();
  }
}
