import java.util.*;
import java.util.function.*;

/** One error a line, each of a kind that the analysis reports. */
class Errors {
  static void nothing() {}
  static void narrow(byte b) {}
  static void twice(Integer a, long b) {}
  static void twice(long a, Integer b) {}
  static <T> T id(T t) { return t; }

  byte returned(boolean c) { return c ? 1 : 2; }

  void all(boolean c, int i, long l, Integer boxed, Long wide, String s, List<String> names, Object o) {
    byte a1 = c ? 1 : 2;
    byte a2 = 128;
    Byte a3 = c ? null : 1;
    Long a4 = c ? 1 : 2;
    int a5 = c ? i : l;
    String a6 = c ? s : i;
    int a7 = c ? null : s;
    var a8 = c ? nothing() : 1;
    var a9 = i ? 1 : 2;
    var b1 = "x" + i != null ? 1 : l + c;
    var b2 = (String) (c ? 1 : 2);
    var b3 = (int) wide;
    var b4 = (Long) i;
    var b5 = (boolean) i;
    List<Integer> b6 = c ? names : null;
    float b7 = 1.0;
    char b8 = -1;
    int b9 = 2147483648;
    short[] c1 = {1, c ? 1 : 2};
    narrow(c ? 1 : 2);
    narrow(1);
    twice(1, 1);
    System.out.println(c ? 1 : id(2));
    Byte.valueOf(c ? 1 : 0);
    Math.abs(c ? s : null);
    Object c2 = c ? () -> {} : null;
    var c3 = (c ? () -> {} : null).toString();
    var c4 = -s;
    var c5 = boxed == wide;
    var d1 = c ? null : null;
    s++;
    wide += s;
    String c6 = id(1);
    for (int n : names) {}
    java.util.function.IntSupplier c7 = () -> c ? 1 : 2L;
    byte c8 = switch (i) { case 0 -> 1; default -> 300; };
    Integer c9 = o;
    if (c ? 1 : 0) {}
  }

  interface Node<N extends Node<N>> {}
  abstract static class Rank<T> implements Comparable<Rank<T>> {}

  void wildcards(Rank<?>[] any, Rank<Long>[] longs, List<Node<? extends Node<?>>> nodes) {
    var a1 = (Rank<String>[]) any;
    var a2 = (Rank<String>[]) longs;
    List<Node<?>> a3 = nodes;
  }

  void dereferenced(boolean c, Integer boxed, Integer other, int i) {
    (c ? boxed : 0).toString();
    (c ? boxed : other).toString();
    (c ? boxed : null).toString();
    boolean a1 = (c ? 1L : boxed).equals(other);
    int a2 = (c ? i : i).length;
    Supplier<String> a3 = (c ? boxed : 0)::toString;
    i.hashCode();
    (c ? i : "s").length();
    (c ? new StringBuilder() : "s").length();
    int a4 = (c ? 1 : 2)[0];
    for (int n : c ? 1 : 2) {}
    synchronized (c ? boxed : 0) {}
    synchronized (c ? boxed : other) {}
    if (c) throw c ? 1 : 2;
    return c ? 1 : 2;
  }

  void functions(boolean c, List<String> names, Optional<String> name) {
    Runnable a1 = () -> c ? names.add("") : names.remove("");
    Runnable a2 = () -> (c ? nothing() : nothing());
    names.forEach(n -> c ? names.add(n) : names.remove(n));
    names.forEach(n -> (c ? names : names).add(n));
    new Thread(() -> c ? 1 : 2);
    IntSupplier a3 = c ? () -> 1 : () -> {};
    IntSupplier a4 = c ? () -> 1 : () -> nothing();
    IntSupplier a5 = c ? () -> 1 : () -> "s";
    IntSupplier a6 = c ? () -> 1 : x -> 1;
    IntSupplier a7 = c ? () -> 1 : () -> { throw new Error(); };
    IntSupplier a8 = c ? () -> 'a' : () -> { while (1 < 2) {} };
    IntSupplier a9 = c ? names::size : names::toString;
    IntSupplier b1 = c ? names::size : names::clear;
    IntSupplier b2 = c ? names::size : String::length;
    ToIntFunction<String> b3 = c ? String::length : Integer::parseInt;
    ToIntFunction<String> b4 = c ? String::length : (Integer n) -> n;
    Runnable b5 = c ? names::size : () -> 1;
    Runnable b6 = c ? () -> names.size() : () -> { return 1; };
    Function<String, String> c1 = c ? List::of : null;
    Function<String, Collection<String>> c2 = c ? List::of : Set::of;
    List<String> b7 = c ? () -> 1 : null;
    names.removeIf(c ? String::isEmpty : () -> true);
    names.removeIf(c ? String::isEmpty : String::length);
    names.removeIf(c ? String::isEmpty : n -> n.length());
    names.removeIf(c ? String::isEmpty : null);
    name.map(c ? n -> 1 : n -> {});
    System.out.println(c ? () -> 1 : null);
  }
}
