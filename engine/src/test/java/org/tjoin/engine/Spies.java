package org.tjoin.engine;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.tjoin.api.Indices;
import org.tjoin.api.Network;
import org.tjoin.api.spi.Provider;
import org.tjoin.engine.internal.Instance;
import org.tjoin.engine.internal.TestRun;

/** Providers that watch or spoil the answers of the default ones. */
final class Spies {
  private Spies() {}

  /**
   * Returns a provider that implements only its kind's required method. That gives a function the
   * arguments, and a way to the default provider's answer.
   */
  static <P extends Provider> P minimal(
      Class<P> kind, String name, BiFunction<Object[], Supplier<Object>, Object> answer) {
    P real = new TestRun().provider(kind);
    return proxy(
        kind,
        (proxy, method, args) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, args);
          }
          return method.getName().equals("name")
              ? name
              : answer.apply(args, () -> call(real, method, args));
        });
  }

  /**
   * Returns the default provider under another name, with every other answer passed through a
   * function.
   */
  static <P extends Provider> P tuned(
      Class<P> kind, String name, BiFunction<Method, Object, Object> filter) {
    P real = new TestRun().provider(kind);
    return proxy(
        kind,
        (proxy, method, args) -> {
          if (method.getDeclaringClass() == kind) {
            return filter.apply(method, call(real, method, args));
          }
          return method.isDefault() ? InvocationHandler.invokeDefault(proxy, method, args) : name;
        });
  }

  static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Spies.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  static Object call(Object target, Method method, Object[] args) {
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException failure) {
      throw (RuntimeException) failure.getCause();
    } catch (IllegalAccessException failure) {
      throw new LinkageError(failure.getMessage(), failure);
    }
  }

  static Network<Integer> network(Instance instance) {
    return Network.of(
        Indices.range(instance.graph().nodeCount()),
        instance.graph(),
        instance.capacities(),
        BigInteger.ONE);
  }
}
