import java.util.*;

public class Main {
  static int note(String text, int value) {
    System.out.println(text);
    return value;
  }

  static class Base {
    static int count = note("Base statics", 1);
    int size = note("Base fields", 2);
    String name = "base";

    Base() {
      describe();
    }

    void describe() {
      System.out.println("Base");
    }

    private String secret() {
      return "base secret";
    }

    String reveal() {
      return secret();
    }
  }

  static class Derived extends Base implements Cloneable {
    static final int CONSTANT = 7;
    String name = "derived";
    int late = note("Derived fields", 3);

    static {
      note("Derived statics", 0);
    }

    Derived(int... extra) {
      this("given " + extra.length);
    }

    Derived(String text) {
      System.out.println(text);
    }

    @Override
    void describe() {
      super.describe();
      System.out.println("late is " + late + ", " + super.name + " and " + name);
    }

    String secret() {
      return "derived secret";
    }

    Derived copy() throws CloneNotSupportedException {
      return (Derived) clone();
    }
  }

  interface Shape {
    double UNIT = note("Shape statics", 2);

    double area();

    default String label() {
      return getClass().getSimpleName() + " of " + area();
    }

    static Shape square(double side) {
      return new Box(side, side);
    }
  }

  record Box(double width, double height) implements Shape {
    Box {
      if (width < 0) throw new IllegalArgumentException("width " + width);
      height = Math.abs(height);
    }

    public double area() {
      return width * height;
    }

    public String label() {
      return "a " + Shape.super.label();
    }
  }

  record Pair<A, B extends Comparable<B>>(A first, B second) implements Comparable<Pair<A, B>> {
    public int compareTo(Pair<A, B> other) {
      return second.compareTo(other.second());
    }
  }

  enum Coin {
    PENNY(1),
    DIME(10) {
      @Override
      public String toString() {
        return "dime";
      }
    };

    final int cents;

    Coin(int cents) {
      this.cents = cents;
    }
  }

  int total = 5;

  class Counter implements Iterable<Integer> {
    int total = 2;

    public Iterator<Integer> iterator() {
      return new Iterator<>() {
        int next = total;

        public boolean hasNext() {
          return next < Main.this.total;
        }

        public Integer next() {
          return next++;
        }
      };
    }
  }

  static class Broken {
    static int value = 1 / note("Broken statics", 0);
  }

  public static void main(String[] args) throws Exception {
    System.out.println(Derived.CONSTANT);
    Derived derived = new Derived(1, 2);
    Base base = derived.copy();
    base.describe();
    System.out.println(base.name + base.reveal() + (base == derived) + base.getClass().getName());

    Shape box = new Box(2, -3);
    System.out.println(box + box.label() + box.equals(new Box(2, 3)) + box.hashCode() + Shape.square(Shape.UNIT));
    List<Pair<String, Integer>> pairs = new ArrayList<>(List.of(new Pair<>("b", 2), new Pair<>(null, 1)));
    Collections.sort(pairs);
    System.out.println(pairs + " " + new HashSet<>(pairs));

    for (Coin coin : Coin.values()) {
      System.out.println(coin + coin.name() + coin.ordinal() + coin.cents + coin.compareTo(Coin.DIME) + coin.getClass());
    }
    try {
      System.out.println(Coin.valueOf("PENNY") == Coin.PENNY);
      Coin.valueOf("EURO");
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }

    new Main().new Counter().forEach(System.out::println);
    int step = 3;
    class Stepper {
      int from(int start) {
        return start > 9 ? start : new Stepper().from(start + step);
      }
    }
    System.out.println(new Stepper().from(0) + new Stepper().getClass().getName());
    System.out.println(new ArrayList<String>() {{ add("step " + step); }});

    for (int i = 0; i < 2; i++) {
      try {
        System.out.println(Broken.value);
      } catch (LinkageError e) {
        System.out.println(e);
      }
    }
    new Box(-1, 1);
  }
}
