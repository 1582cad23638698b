import java.util.*;
import java.util.function.*;

public class Main {
  interface Scale {
    long apply(int value);

    default Scale twice() {
      return value -> apply((int) apply(value));
    }
  }

  static String pick(long value) { return "long"; }
  static String pick(Integer value) { return "Integer"; }
  static String pick(Object value) { return "Object"; }
  static String pick(char... values) { return "chars"; }

  static int count(Object... values) {
    return values == null ? -1 : values.length;
  }

  static <T extends Comparable<T>> T larger(T a, T b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  static <T> T either(boolean first, T a, T b) {
    return first ? a : b;
  }

  private int base = 100;

  IntUnaryOperator adder(int amount) {
    return value -> {
      IntSupplier inner = () -> base++ + amount + value;
      return inner.getAsInt();
    };
  }

  public static void main(String[] args) {
    boolean yes = args.length == 0;
    Integer boxed = 1;
    System.out.println(pick(1) + pick(boxed) + pick(yes ? boxed : 0) + pick(yes ? boxed : null) + pick(yes ? 1 : "s") + pick());
    System.out.println(count() + " " + count((Object[]) null) + count(new int[2]) + count(new String[2]) + count(yes ? new String[2] : "s"));
    System.out.println(larger("a", "b") + larger(2, 1) + either(yes, 1, 2.0) + (yes ? 1 : 2.0));

    List<Supplier<Integer>> later = new ArrayList<>();
    for (int value : new int[] {1, 2, 3}) later.add(() -> value * value);
    for (Supplier<Integer> supplier : later) System.out.println(supplier.get());
    IntUnaryOperator add = new Main().adder(10);
    System.out.println(add.applyAsInt(1) + " " + add.applyAsInt(1));

    Scale scale = yes ? value -> value * 3 : Math::abs;
    Function<String, StringBuilder> create = StringBuilder::new;
    IntFunction<int[]> array = int[]::new;
    BiFunction<String, Integer, Character> at = String::charAt;
    Supplier<String> bound = "bound"::toUpperCase;
    Function<Integer, Function<Integer, Object>> curried = a -> b -> a > b ? a : b / 2.0;
    BiFunction<Object, Object, Integer> spread = Main::count;
    ToDoubleFunction<String> widened = Integer::parseInt;
    System.out.println(scale.twice().apply(2) + " " + create.apply("ab").reverse() + array.apply(4).length + at.apply("xyz", 1));
    System.out.println(bound.get() + curried.apply(3).apply(1) + spread.apply(1, 2) + widened.applyAsDouble("7"));

    int large = 16777217;
    float fraction = 0.5f;
    double direct = yes ? large : fraction;
    double rounded = (yes ? large : fraction);
    double chosen = switch (args.length) { case 0 -> large; default -> fraction; };
    double sum = 0.5 + switch (args.length) { case 0 -> large; default -> fraction; };
    double folded = (true ? yes ? large : fraction : 0);
    double cast = true ? large : fraction;
    System.out.println(direct + " " + rounded + " " + chosen + " " + sum + " " + folded + " " + cast);
  }
}
