import java.util.*;

public class Main {
  enum Day { MON, SAT, SUN }

  static class Shortfall extends Exception {
    final int amount;

    Shortfall(int amount) {
      super("short by " + amount);
      this.amount = amount;
    }
  }

  record Door(String name, boolean jams) implements AutoCloseable {
    public void close() {
      System.out.println("closing " + name);
      if (jams) throw new IllegalStateException(name + " jams");
    }
  }

  static int overridden() {
    int value = 1;
    try {
      try {
        return value;
      } finally {
        value = 2;
      }
    } finally {
      System.out.println("finally sees " + value);
    }
  }

  @SuppressWarnings("finally")
  static String swallowed() {
    try {
      throw new Error();
    } finally {
      return "swallowed";
    }
  }

  static long factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }

  static String kind(Object value) {
    if (value instanceof Integer number && number > 9) return "large " + number;
    if (!(value instanceof int[] numbers)) return "other";
    return "array of " + numbers.length;
  }

  public static void main(String[] args) throws Shortfall {
    rows:
    for (int row = 0; ; row++) {
      int column = 0;
      do {
        try {
          if (column > row) continue rows;
          if (row == 3) break rows;
        } finally {
          System.out.print(row + "" + column + " ");
        }
      } while (++column < 3);
    }
    for (String word : new String[] {"a", "b", "c", "d"}) {
      switch (word) {
        case "a":
          System.out.print("A");
        default:
          System.out.print("?");
          break;
        case "b":
          continue;
        case "c":
          System.out.print("C");
      }
      System.out.println();
    }
    for (Day day : Day.values()) {
      var hours = switch (day) {
        case SAT, SUN -> 'x';
        case MON -> {
          int sum = 0;
          while (sum < 8) sum += 3;
          yield sum * 1.5f;
        }
      };
      System.out.println(hours);
    }
    Character grade = 'B';
    switch (grade) {
      case 'A' -> System.out.println("top");
      case 'B' -> System.out.println("good");
    }

    System.out.println(overridden() + swallowed() + factorial(21) + kind(10) + kind(1) + kind(new int[2]));
    try (Door outer = new Door("outer", false); Door none = null; var inner = new Door("inner", true)) {
      throw new Shortfall(5);
    } catch (Shortfall | IllegalStateException e) {
      System.out.println(e + Arrays.toString(e.getSuppressed()));
    }

    int[] cells = {0, 1, 2};
    int i = 0;
    cells[i++] = cells[i++] + i;
    cells[i] += i = 5;
    byte small = (byte) 200;
    small >>>= 1;
    char letter = 'a';
    letter *= 1.5;
    Short boxed = 32767;
    Short alias = boxed++;
    String text = null;
    text += 1 + 2;
    text += 'c';
    long[][] grid = new long[2][3];
    grid[1][2]--;
    System.out.println(Arrays.toString(cells) + small + +letter + boxed + alias + text + Arrays.deepToString(grid));
    System.out.println("""
        two
          lines""");
    throw new Shortfall(args.length);
  }
}
