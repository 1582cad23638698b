import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

/** Overloads, generic methods, lambdas and method references. */
class Inference {
  static <T> T id(T t) { return t; }
  static <T> T pick(T a, T b) { return a; }
  static <T extends Comparable<? super T>> T least(Collection<? extends T> all) { return null; }
  static <T> T first(List<T> list) { return null; }
  static byte over(long n) { return 0; }
  static short over(Integer n) { return 0; }
  static char over(Object o) { return 0; }
  static float over(String s) { return 0; }
  static double over(int a, int... more) { return 0; }
  static byte call(Supplier<String> s) { return 0; }
  static long call(IntSupplier s) { return 0; }
  static float call(Runnable r) { return 0; }
  static <A, B, C> C chain(Function<B, C> g, Function<A, B> f, A a) { return null; }

  void overloads(boolean c, Integer boxed, Short small) {
    var a1 = c ? over(1) : 0; var a2 = c ? over(boxed) : 0; var a3 = c ? over(small) : 0; var a4 = c ? over(1.0) : 0;
    var a5 = c ? over(1, 2) : 0; var a6 = c ? over(c ? 1 : boxed) : 0; var a7 = c ? over(c ? "a" : null) : 0;
    var a8 = c ? over(c ? "a" : 1) : 0; var a9 = c ? over(id(1)) : 0;
    var b2 = c ? call(() -> "s") : 0; var b3 = c ? call(() -> 1) : 0; var b4 = c ? call(() -> {}) : 0;
    var b5 = c ? call(() -> boxed.intValue()) : 0; var b6 = c ? call(boxed::intValue) : 0;
    System.out.println(c ? 'a' : boxed); System.out.println(c ? null : "s"); String.format("", c ? 1 : "s", c ? 1 : 2L);
    new StringBuilder().append(c ? "a" : 'b').append(c ? 'a' : 0).insert(0, c ? new char[0] : null);
  }

  <T extends Integer> void generics(boolean c, T t, List raw, List<? extends Number> numbers, List<String> names) {
    Object a1 = c ? id(1) : id(2.0); var a2 = c ? id(1) : id(2.0); int a3 = c ? id(1) : 2; Object a4 = c ? t : 2.0;
    var a5 = c ? t : 2.0; var a6 = c ? pick(1, 2L) : null; var a7 = c ? first(raw) : null; var a8 = c ? first(numbers) : 1;
    var a9 = c ? least(names) : null; var b1 = c ? new ArrayList<>(names) : new LinkedList<>(names);
    List<String> b2 = c ? Collections.emptyList() : new ArrayList<>(); var b3 = c ? Collections.emptyList() : names;
    var b4 = id(c ? 1 : "s"); var b5 = List.of(c ? 1 : 2.0); List<Object> b6 = List.of(c ? "a" : null);
    var b7 = c ? Inference.<Long>id(1L) : 0; Object b8 = c ? Inference.<Long>id(1L) : 0; var b9 = c ? raw : names;
    var c1 = c ? Arrays.asList(1, 2) : Set.of(1); var c2 = c ? Map.of("a", List.of(1)).get("a").get(0) : 'a';
    var c3 = c ? names.toArray(new String[0]) : names.toArray(String[]::new); var c4 = (Object) (c ? id(1) : id(2f));
    var c5 = c ? Optional.of(1).orElse(c ? null : 2) : 0L; Objects.requireNonNull(c ? names : null).size();
    Comparator<String> c6 = c ? new Comparator<>() { public int compare(String a, String b) { return c ? 1 : 'a'; } } : null;
    Object c7 = c ? (c ? 1 : true) : 2; Object c8 = c ? 1 : c ? null : 2L; Object c9 = c ? 1 : c ? "s" : 2L;
    if (c ? id(true) : false) { int[] d1 = new int[c ? id(1) : 2]; d1[c ? id(0) : 0] = 1; }
  }

  static <T> T last(List<T> list, T otherwise) { return otherwise; }

  void rawArguments(boolean c, List raw, List<? extends Integer> some) {
    var a1 = c ? last(raw, 1) : 2.0; String a2 = last(raw, "s"); var a3 = c ? last(raw, List.of(1)) : null;
    var a4 = c ? List.of(some.get(0)) : null;
  }

  void lambdas(boolean c, List<String> names, Map<String, Integer> counts, ExecutorService pool) throws Exception {
    names.forEach(name -> System.out.println(c ? name : name.length()));
    var a1 = c ? names.stream().map(name -> name.length()).findFirst().get() : 'a';
    var a2 = c ? names.stream().map(String::length).collect(Collectors.toList()) : null;
    var a3 = c ? names.stream().collect(Collectors.groupingBy(name -> name.charAt(0), Collectors.counting())) : null;
    var a4 = names.stream().map(name -> c ? name : null).map(name -> c ? name.length() : 1.5).map(n -> c ? n : 0);
    counts.merge("a", 1, (a, b) -> c ? a : b); counts.compute("a", (key, n) -> n == null ? 1 : n + 1);
    counts.computeIfAbsent("a", key -> { if (c) return c ? null : id(1); return c ? 1 : null; });
    Supplier<Supplier<Number>> a5 = () -> () -> c ? 1 : id(2.0);
    Function<String, Object> a6 = c ? name -> c ? name : 1 : String::length;
    var a7 = c ? chain(n -> n * 2.0, s -> s.length(), "a") : 0; var a8 = c ? pool.submit(() -> 1).get() : 0L;
    var a9 = c ? counts.entrySet().stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey).toList() : null;
    names.sort(c ? Comparator.comparing(String::length) : Comparator.<String>naturalOrder().reversed());
    names.sort(Comparator.comparing((String name) -> c ? name : "").thenComparing(name -> c ? name.length() : 0));
    var b1 = c ? names.stream().collect(Collectors.toMap(name -> name, String::length, (a, b) -> c ? a : 0, TreeMap::new)) : null;
    var b2 = c ? CompletableFuture.supplyAsync(() -> c ? "a" : null).thenApply(Integer::parseInt).join() : 0f;
    var b3 = c ? Stream.of(names).flatMap(List::stream).mapToInt(name -> c ? name.length() : 'a').boxed().max(Integer::compare) : null;
    var b4 = (Runnable & java.io.Serializable) () -> over(c ? 1 : 2L);
    var b5 = c ? Stream.iterate(1, n -> c ? n : 0).reduce(0L, (sum, n) -> c ? sum : n, Long::sum) : 0;
    var b6 = c ? Optional.of(names).map(ArrayList::new).orElseThrow(IllegalStateException::new) : null;
  }
}
