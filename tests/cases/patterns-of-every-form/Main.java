import java.util.*;

public class Main {
  sealed interface Shape {
    record Dot(int x) implements Shape {}
    record Empty() implements Shape {}
    enum Unit implements Shape { ONE, TWO }
  }
  record Box<T>(T content) {}
  record Pair<A, B>(A first, B second) {}
  record Lists(List<String> names, int[] sizes) {
    public List<String> names() { return List.copyOf(names); }
  }
  record Loud(int n) {
    public int n() {
      System.out.println("asked");
      return n + 1;
    }
  }
  @interface Tag { int value() default 0; }

  static String name(Shape shape, boolean flag) {
    return switch (shape) {
      case Shape.Dot(final int x) when x < 0 -> "left";
      case final Main.Shape.Dot dot when flag -> "flagged " + dot;
      case Shape.Dot(_), Shape.Empty() when (flag) -> "plain";
      case Shape.Dot _, @Tag(1) Shape.Empty _ -> "other";
      case Shape.Unit.ONE -> "one";
      case Shape.Unit unit -> "unit " + unit;
    };
  }

  static String open(Object o) {
    switch (o) {
      case Box<?>(Pair<?, ?>(String a, Integer b)): return a + b;
      case Box(Pair(var a, _)): return "first " + a;
      case Box(Box(_)):
      case Box(Shape.Empty()): return "nested";
      case Box(String s): return "text " + s;
      case Box(Object any): return "any " + any;
      case int[] numbers when numbers.length > 0: return "numbers";
      case null, default: return "rest";
    }
  }

  public static void main(String[] args) {
    for (boolean flag : new boolean[] {true, false}) {
      for (Shape shape : List.of(new Shape.Dot(-1), new Shape.Dot(1), new Shape.Empty(), Shape.Unit.ONE, Shape.Unit.TWO))
        System.out.println(name(shape, flag));
    }
    Object[] all = {new Box<>(new Pair<>("a", 1)), new Box<>(new Pair<>(null, 1)), new Box<>(new Box<>(1)),
        new Box<>(new Shape.Empty()), new Box<>("s"), new Box<>(null), new int[1], new int[0], null};
    for (Object o : all) System.out.println(open(o));

    Box<String> none = new Box<>(null);
    System.out.println(none instanceof Box<String>(String s) ? "total " + s : "no");
    Object lists = new Lists(Arrays.asList("a"), new int[2]);
    if (!(lists instanceof Lists(List<String> names, int[] sizes))) return;
    System.out.println(names + " " + sizes.length);
    if (new Loud(1) instanceof Loud(int n) && n > 1) System.out.println(n);
    try {
      name(null, true);
    } catch (NullPointerException e) {
      System.out.println(e.getMessage());
    }
  }
}
