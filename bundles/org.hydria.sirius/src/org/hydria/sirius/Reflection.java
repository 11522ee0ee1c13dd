package org.hydria.sirius;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;

/** Reaches Sirius and GMF by reflection, since the build can't have them. */
final class Reflection {
  private static final String SIRIUS = "org.eclipse.sirius";

  private Reflection() {}

  /**
   * One of Sirius's types.
   *
   * @param bundle what follows {@code org.eclipse.sirius} in the name of its bundle
   * @param name what follows the bundle's name in its own
   */
  static Class<?> type(String bundle, String name) {
    String home = bundle.isEmpty() ? SIRIUS : SIRIUS + "." + bundle;
    return reflect(() -> Platform.getBundle(home).loadClass(home + "." + name));
  }

  static Object constant(Class<?> type, String name) {
    return reflect(() -> type.getField(name).get(null));
  }

  /** A constant of the type that a method takes, for a type that lives in another bundle. */
  static Object argument(Object target, String method, String name) {
    return constant(
        Stream.of(target.getClass().getMethods())
            .filter(each -> each.getName().equals(method))
            .findFirst()
            .orElseThrow()
            .getParameterTypes()[0],
        name);
  }

  static Object instance(String bundle, String name) {
    return constant(type(bundle, name), "INSTANCE");
  }

  static Object create(String bundle, String name) {
    return reflect(() -> type(bundle, name).getConstructor().newInstance());
  }

  /** Calls the public method that the arguments fit; a static one if the target is a class. */
  static Object call(Object target, String name, Object... arguments) {
    Method method =
        Stream.of((target instanceof Class<?> type ? type : target.getClass()).getMethods())
            .filter(each -> each.getName().equals(name) && fits(each, arguments))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("This version of Sirius has no " + name));
    method.trySetAccessible();
    return reflect(() -> method.invoke(target, arguments));
  }

  static boolean has(Object target, String method) {
    return Stream.of(target.getClass().getMethods())
        .anyMatch(each -> each.getName().equals(method));
  }

  /** Sets a field that is not public. */
  static void setField(Class<?> owner, Object target, String name, Object value) {
    reflect(
        () -> {
          field(owner, name).set(target, value);
          return value;
        });
  }

  static Object getField(Object target, String name) {
    return reflect(() -> field(target.getClass(), name).get(target));
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /**
   * Implements an interface. A method that is not named does what it does by default, or nothing.
   */
  static Object implement(Class<?> type, Map<String, Function<Object[], Object>> methods) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          if (methods.containsKey(method.getName())) {
            return methods.get(method.getName()).apply(arguments);
          }
          return switch (method.getName()) {
            case "equals" -> self == arguments[0];
            case "hashCode" -> System.identityHashCode(self);
            case "toString" -> "Hydria's " + type.getSimpleName();
            default ->
                method.isDefault()
                    ? InvocationHandler.invokeDefault(self, method, arguments)
                    : null;
          };
        };
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  /** A feature of one of Sirius's or GMF's model objects; null if it has no such feature. */
  static Object get(Object object, String feature) {
    return object instanceof EObject own && own.eClass().getEStructuralFeature(feature) != null
        ? own.eGet(own.eClass().getEStructuralFeature(feature))
        : null;
  }

  static void set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
  }

  /** A copy of a collection; empty for null. */
  static List<?> list(Object collection) {
    return collection == null ? List.of() : List.copyOf((Collection<?>) collection);
  }

  private static boolean fits(Method method, Object[] arguments) {
    Class<?>[] wanted = method.getParameterTypes();
    return wanted.length == arguments.length
        && IntStream.range(0, wanted.length)
            .allMatch(
                i ->
                    wanted[i].isPrimitive()
                        || arguments[i] == null
                        || wanted[i].isInstance(arguments[i]));
  }

  private static <T> T reflect(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new IllegalStateException("Sirius failed: " + cause, cause);
    }
  }
}
