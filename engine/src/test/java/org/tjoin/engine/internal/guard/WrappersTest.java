package org.tjoin.engine.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrappersTest {
  /** A wrapper that inherited a default would silently hide a provider's fast method. */
  @ParameterizedTest
  @ValueSource(
      classes = {
        GuardedMaxFlow.class,
        GuardedGomoryHu.class,
        GuardedMatching.class,
        CheckedMaxFlow.class,
        CheckedGomoryHu.class,
        CheckedMatching.class
      })
  void noWrapperInheritsADefault(Class<?> wrapper) {
    List<Class<?>> classes = new ArrayList<>(List.of(wrapper.getDeclaredClasses()));
    classes.add(wrapper);
    assertThat(
            classes.stream()
                .flatMap(each -> Stream.of(each.getMethods()))
                .filter(Method::isDefault))
        .isEmpty();
  }
}
