import static java.lang.Character.MAX_RADIX;
import static java.lang.Math.*;

import java.util.*;

/** Names, constants and members. Each conditional's type shows what a name was taken to mean. */
class Scopes<T extends Number & Comparable<T>> {
  static final int SMALL = 100, LARGE = SMALL * 1000, FORWARD = Scopes.LATER + 1, LATER = (byte) 300;
  static final int CYCLE = Scopes.OTHER, OTHER = Scopes.CYCLE;
  static final Integer BOXED = 1;
  static final String TEXT = "a" + 1;
  final int own = 1;
  final int blank;
  long shadowed;
  T value;
  T[] values;

  @interface Sized { int[] value() default {true ? 'a' : 0}; }
  @Sized(true ? 1 : 'a') interface Limits { int FITS = 'a'; }
  enum Colour implements Limits {
    RED(SMALL > 1 ? 1 : 2L) { Object m(boolean c) { return "" + (c ? this : null); } }, GREEN(0);
    Colour(long n) {}
  }
  record Pair<A, B>(A first, B second, int... rest) {
    Pair { var n = rest.length > 0 ? rest[0] : 'a'; var f = rest == null ? first : null; }
  }
  class Inner<U> {
    T outer() { return value; }
    class Deeper { U u; }
  }
  static class Base { float shadowed; private char hidden; int m() { return 0; } Number n() { return 0; } }

  Scopes(boolean c) { this(c ? 1 : 'a', c ? null : "s"); }
  Scopes(int a, CharSequence b) { blank = 1; }

  void constants(boolean c, char x, byte b) {
    final int local = 5; final var inferred = 6; int variable = 5; final int late; late = 1;
    var a1 = c ? x : SMALL; var a2 = c ? x : LARGE; var a3 = c ? x : FORWARD; var a4 = c ? x : CYCLE;
    var a5 = c ? x : BOXED; var a6 = c ? x : own; var a7 = c ? x : this.own; var a8 = c ? x : blank;
    var a9 = c ? x : local; var b1 = c ? x : inferred; var b2 = c ? x : variable; var b3 = c ? x : late;
    var b4 = c ? x : Colour.FITS; var b5 = c ? b : MAX_RADIX; var b6 = c ? b : Short.MAX_VALUE + 0;
    var b7 = c ? x : (true ? 1 : 2); var b8 = c ? x : (c ? 1 : 2); var b9 = c ? x : 1 / 0;
    var c1 = c ? b : -128; var c2 = c ? b : ~128; var c3 = c ? x : (int) PI; var c4 = c ? x : 1 << 16;
    var c5 = c ? x : (TEXT == "a1" ? 1 : -1); var c6 = c ? x : TEXT.length(); var c7 = c ? x : -2147483648;
    var c8 = c ? x : java.lang.Integer.SIZE; var c9 = c ? b : (short) 1; var d1 = c ? x : +x;
    var d2 = c ? x++ : b--; var d3 = c ? (b += 1.5) : 1; var d4 = c ? b << 2L : 1; var d5 = c ? 1 & 2L : 1f;
  }

  void precedence(boolean c, int i, Integer boxed, byte b, Object o, int[] a) {
    var a1 = c ? (byte) i++ : b; var a2 = c ? (byte) -i-- + 1 : b; var a3 = c ? (i) - 1L : b; var a4 = c ? (boxed) + 1L : b;
    var a5 = c ? (Object) (i) : b; var a6 = c ? (byte) ++i : b; var a7 = c ? (long) a[0]++ << 1 : b;
    var a8 = c ? (String) o + i : null; var a9 = c ? (i) < b == c : null; var b1 = c ? i < b ? 1L : 2 : i > (b) ? 1f : 2;
    var b2 = (Comparable<?>) o instanceof Byte ? b : 0; var b3 = c ? (i) * 2L : b; var b4 = c ? (i) & 2L : (b) -i;
    var b5 = c ? (a)[0] : 1L; var b6 = c ? (i)++ : 1L; var b7 = c ? (char) + i : b; var b8 = c ? b : (b = 1);
    var b9 = i < b || i > b ? 1 : 2L; var c1 = c ? (Scopes.SMALL) - 1 : b; var c2 = c ? (byte) switch (i) { default -> 1; } : b;
    var c3 = c ? i = 2 : b; var c4 = c ? (i) + (b) * 2L : b; var c5 = c ? 2L * (i) - b : b; var c6 = c ? (int) (i) - 1f : b;
  }

  void shadowing(boolean c, char hidden) {
    var a1 = c ? shadowed : 0;
    { short shadowed = 0; var a2 = c ? shadowed : 0; }
    var a3 = c ? shadowed : 0;
    new Base() {
      void k() { var a = c ? shadowed : 0; var b = c ? Scopes.this.shadowed : 0; var d = c ? hidden : 0; }
      @Override Integer n() { var e = c ? super.n() : 0; var f = c ? n() : 0; return c ? m() : null; }
    };
    class Local<V> { V v; byte shadowed; Object k() { var a = c ? shadowed : 0; return a; } }
    var a4 = c ? new Local<Character>().v : 0;
    for (byte shadowed = 0; ; ) { var a5 = c ? shadowed : 0; break; }
    switch (hidden) { case 1: char shadowed; break; default: shadowed = 'a'; var a6 = c ? shadowed : 0; }
    try (var in = new java.io.StringReader("")) { var a7 = c ? in : null; }
    catch (IllegalStateException | IllegalArgumentException e) { var a8 = c ? e : "s"; }
    var a9 = c ? new Object() { int n; }.n : 1L;
    var b1 = c ? new Base() {} : new Base() {};
  }

  void patterns(boolean c, Object o) {
    var a1 = o instanceof Character shadowed ? shadowed : 0;
    var a2 = !(o instanceof Character shadowed) ? shadowed : 0;
    var a3 = !(o instanceof Byte shadowed) || shadowed > 0 ? 0 : shadowed;
    if (o instanceof Short shadowed && (c ? shadowed : 0) > 0) {} else { var a4 = c ? shadowed : 0; }
    { if (!(o instanceof Byte shadowed)) { c = false; } var a5 = c ? shadowed : 0; }
    { while (!(o instanceof Byte shadowed)) { o = 1; } var a6 = c ? shadowed : 0; }
    { while (!(o instanceof Byte shadowed)) { if (c) break; } var a7 = c ? shadowed : 0; }
    if (!(o instanceof Byte shadowed)) { if (c) return; else throw new Error(); }
    var a8 = c ? shadowed : 0;
  }

  /** With a target, an operand that needs its own condition's pattern makes the conditional a poly one. */
  void patternOperands(boolean c, Object o, int n, int[] a) {
    Object x;
    x = o instanceof Integer i ? i : 2.0;
    x = o instanceof Integer i ? i + 1 : 2.0;
    x = o instanceof Integer i ? -i : 2.0;
    x = o instanceof Integer i ? (int) i : 2.0;
    x = o instanceof Integer i ? Math.abs(i) : 2.0;
    x = o instanceof Integer i ? i.intValue() : 2.0;
    x = o instanceof Integer i ? a[i] : 2.0;
    x = o instanceof Integer i ? (n = i) : 2.0;
    x = o instanceof Integer i ? i++ : 2.0;
    x = o instanceof Integer i ? (i > 0 ? 1 : 2) : 2.0;
    x = o instanceof Integer i ? (c ? i : 2) : 2.0;
    x = o instanceof Integer i ? Math.abs(i) + 1 : 2.0;
    x = o instanceof Integer i ? String.valueOf(i).length() : 2.0;
    x = o instanceof Integer i ? switch (i) { default -> 1; } : 2.0;
    x = o instanceof Integer i ? switch (n) { default -> i; } : 2.0;
    x = o instanceof Integer i ? new int[i].length : 2.0;
    x = o instanceof Integer i ? n << i : 2.0;
    x = o instanceof Integer i ? Integer.valueOf(i) : 2.0;
    x = !(o instanceof Integer i) ? false : i > 0;
    x = c ? 1L : o instanceof Integer i ? i : 2;
    long y = o instanceof String s ? s.length() : 0;
    if (o instanceof Integer i) x = c ? i : 2.0;
  }

  void members(boolean c, Pair<Byte, ? extends Short> p, Scopes<Long>.Inner<Float>.Deeper d, Scopes raw,
      Map<String, List<? extends Integer>> map, int[][] grid) {
    var a1 = c ? p.first() : p.second(); var a2 = c ? d.u : 0; var a3 = c ? raw.value : null;
    var a4 = c ? new Inner<String>().outer() : value; var a5 = c ? values[0] : 1; var a6 = c ? grid.clone() : null;
    var a7 = c ? Colour.values()[0] : Colour.valueOf("a"); var a8 = c ? value.getClass() : null;
    var a9 = c ? int.class : long.class; var b1 = c ? max(1, 2L) : abs(1f); var b2 = c ? grid[0].length : 'a';
    for (var entry : map.entrySet()) { var b3 = c ? entry.getValue().get(0) : 0L; var b4 = c ? entry : null; }
    var b5 = c ? new Scopes<Integer>(c).new Inner<Byte>().outer() : 'a';
    Object b6 = c ? map.get("").get(0) : 2.0;
    Object[] b7 = {c ? 1 : "s", c ? 1 : null, new long[] {c ? 1 : 'a'}};
  }

  void switches(boolean c, int n, Colour colour, Integer boxed) {
    var a1 = c ? switch (n) { case 0 -> 'a'; default -> 0; } : 'b';
    var a2 = c ? switch (n) { case 0 -> 1; case 1 -> boxed; default -> 2f; } : 0;
    var a3 = c ? switch (colour) { case RED -> 1; case GREEN -> { yield null; } } : null;
    Object a4 = switch (n) { case 0: yield c ? 1 : "s"; default: yield c ? 1 : 2.0; };
    Object a5 = c ? switch (n) { case 0 -> "s"; default -> 1; } : 2.0;
    Object a6 = c ? switch (n) { case 0 -> 2; default -> 1; } : 2.0;
    switch (c ? n : 'a') { case SMALL > 0 ? 1 : 2: break; }
  }

  @interface Measured {
    int[] value() default {1};
    @SuppressWarnings({"all"}) public record Literal<T>(@Measured({2}) Short size, T unit) { record Inner(char c) {} }
    long LIMIT = 3;record Empty() {}
  }

  void recordsInAnnotation(boolean c, Measured.Literal<Byte> literal, Measured.Literal.Inner inner) {
    var a1 = c ? literal.size() : literal.unit(); var a2 = c ? inner.c() : Measured.LIMIT;
    var a3 = c ? new Measured.Empty() : literal;
  }
}
