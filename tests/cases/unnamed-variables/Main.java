import java.util.*;
import java.util.function.*;

public class Main {
  static int next() {
    System.out.println("next");
    return 1;
  }

  public static void main(String[] args) throws Exception {
    int _ = next(), _ = next();
    var _ = next();
    for (String _ : List.of("a", "b")) System.out.println("item");
    for (int i = 0, _ = next(); i < 1; i++) {}
    BinaryOperator<Integer> both = (_, _) -> 2;
    BinaryOperator<Integer> typed = (Integer _, Integer b) -> b;
    IntUnaryOperator one = _ -> 3;
    System.out.println(both.apply(0, 0) + typed.apply(0, 5) + one.applyAsInt(0));
    try (AutoCloseable _ = () -> System.out.println("closed")) {
      Integer.parseInt("x");
    } catch (NumberFormatException | NullPointerException _) {
      System.out.println(args instanceof String[] _ ? "caught" : "");
    }
  }
}
