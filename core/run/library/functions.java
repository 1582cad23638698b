// Optional, and the default and static methods of the functional interfaces.
import java.util.*;
import java.util.function.*;

class OptionalModel {
  private static final OptionalModel EMPTY = new OptionalModel();
  private Object value;

  static Object empty() { return EMPTY; }
  static Object of(Object value) { return ofNullable(Objects.requireNonNull(value)); }

  static Object ofNullable(Object value) {
    if (value == null) return EMPTY;
    OptionalModel optional = new OptionalModel();
    optional.value = value;
    return optional;
  }

  boolean isPresent() { return value != null; }
  boolean isEmpty() { return value == null; }
  Object get() { return orElseThrow(); }
  Object orElse(Object other) { return value != null ? value : other; }
  Object orElseGet(Supplier<?> other) { return value != null ? value : other.get(); }
  Object or(Supplier<?> other) { return value != null ? this : Objects.requireNonNull(other.get()); }
  Object filter(Predicate<Object> filter) { return value != null && filter.test(value) ? this : EMPTY; }
  Object map(Function<Object, ?> function) {
    return value == null ? EMPTY : ofNullable(function.apply(value));
  }
  Object flatMap(Function<Object, ?> function) {
    return value == null ? EMPTY : Objects.requireNonNull(function.apply(value));
  }
  void ifPresent(Consumer<Object> action) {
    if (value != null) action.accept(value);
  }
  void ifPresentOrElse(Consumer<Object> action, Runnable other) {
    if (value != null) action.accept(value);
    else other.run();
  }
  boolean equals(Object other) {
    return other instanceof OptionalModel optional && Objects.equals(value, optional.value);
  }
  int hashCode() { return Objects.hashCode(value); }
  String toString() { return value == null ? "Optional.empty" : "Optional[" + value + "]"; }

  Object orElseThrow() {
    if (value == null) throw new NoSuchElementException("No value present");
    return value;
  }

  Object orElseThrow(Supplier<RuntimeException> failure) {
    if (value == null) throw failure.get();
    return value;
  }
}

abstract class ComparatorModel implements Comparator<Object> {
  static Comparator<Object> naturalOrder() { return (a, b) -> ((Comparable) a).compareTo(b); }
  static Comparator<Object> reverseOrder() { return naturalOrder().reversed(); }
  static Comparator<Object> comparing(Function<Object, ?> key) { return comparing(key, naturalOrder()); }
  static Comparator<Object> comparing(Function<Object, ?> key, Comparator<Object> order) {
    return (a, b) -> order.compare(key.apply(a), key.apply(b));
  }
  static Comparator<Object> comparingInt(ToIntFunction<Object> key) {
    return (a, b) -> Integer.compare(key.applyAsInt(a), key.applyAsInt(b));
  }
  static Comparator<Object> comparingLong(ToLongFunction<Object> key) {
    return (a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b));
  }
  static Comparator<Object> comparingDouble(ToDoubleFunction<Object> key) {
    return (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b));
  }
  static Comparator<Object> nullsFirst(Comparator<Object> order) { return withNulls(order, -1); }
  static Comparator<Object> nullsLast(Comparator<Object> order) { return withNulls(order, 1); }
  Comparator<Object> reversed() { return (a, b) -> compare(b, a); }
  Comparator<Object> thenComparing(Comparator<Object> next) {
    return (a, b) -> {
      int sign = compare(a, b);
      return sign != 0 ? sign : next.compare(a, b);
    };
  }
  Comparator<Object> thenComparing(Function<Object, ?> key) { return thenComparing(comparing(key)); }
  Comparator<Object> thenComparing(Function<Object, ?> key, Comparator<Object> order) {
    return thenComparing(comparing(key, order));
  }
  Comparator<Object> thenComparingInt(ToIntFunction<Object> key) { return thenComparing(comparingInt(key)); }
  Comparator<Object> thenComparingLong(ToLongFunction<Object> key) {
    return thenComparing(comparingLong(key));
  }
  Comparator<Object> thenComparingDouble(ToDoubleFunction<Object> key) {
    return thenComparing(comparingDouble(key));
  }

  private static Comparator<Object> withNulls(Comparator<Object> order, int sign) {
    return (a, b)
               -> a == null ? (b == null ? 0 : sign)
        : b == null         ? -sign
        : order == null     ? 0
                            : order.compare(a, b);
  }
}

abstract class FunctionModel implements Function<Object, Object> {
  static Function<Object, Object> identity() { return x -> x; }
  Function<Object, Object> andThen(Function<Object, Object> after) { return x -> after.apply(apply(x)); }
  Function<Object, Object> compose(Function<Object, Object> before) { return x -> apply(before.apply(x)); }
}

abstract class UnaryOperatorModel {
  static UnaryOperator<Object> identity() { return x -> x; }
}

abstract class BiFunctionModel implements BiFunction<Object, Object, Object> {
  BiFunction<Object, Object, Object> andThen(Function<Object, Object> after) {
    return (x, y) -> after.apply(apply(x, y));
  }
}

abstract class ConsumerModel implements Consumer<Object> {
  Consumer<Object> andThen(Consumer<Object> after) {
    return x -> {
      accept(x);
      after.accept(x);
    };
  }
}

abstract class PredicateModel implements Predicate<Object> {
  static Predicate<Object> not(Predicate<Object> other) { return other.negate(); }
  Predicate<Object> negate() { return x -> !test(x); }
  Predicate<Object> and(Predicate<Object> other) { return x -> test(x) && other.test(x); }
  Predicate<Object> or(Predicate<Object> other) { return x -> test(x) || other.test(x); }
}

class AtomicIntegerModel {
  private int value;

  AtomicIntegerModel() {}
  AtomicIntegerModel(int value) { this.value = value; }
  int get() { return value; }
  void set(int value) { this.value = value; }
  int incrementAndGet() { return ++value; }
  int decrementAndGet() { return --value; }
  int getAndIncrement() { return value++; }
  int addAndGet(int amount) { return value += amount; }
  byte byteValue() { return (byte) value; }
  short shortValue() { return (short) value; }
  int intValue() { return value; }
  long longValue() { return value; }
  float floatValue() { return value; }
  double doubleValue() { return value; }
  boolean equals(Object other) { return this == other; }
  int hashCode() { return System.identityHashCode(this); }
  String toString() { return "" + value; }
}
