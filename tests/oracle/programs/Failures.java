import java.util.*;
import java.util.function.*;

public class Main {
  static Integer missing;
  Main next;
  int[] cells;

  static <T> T unchecked(Object value) {
    return (T) value;
  }

  static void attempt(Runnable action) {
    try {
      action.run();
      System.out.println("fine");
    } catch (RuntimeException e) {
      System.out.println(e);
    }
  }

  public static void main(String[] args) {
    String text = null;
    Map<String, Long> counts = new HashMap<>();
    Main node = new Main();
    Boolean flag = null;
    Integer[] boxes = new Integer[1];
    attempt(() -> text.length());
    attempt(() -> missing++);
    attempt(() -> System.out.println(counts.get("a") + 1));
    attempt(() -> System.out.println(counts.isEmpty() ? counts.get("a") : 0));
    attempt(() -> System.out.println(counts.isEmpty() ? boxes[0] : 0.5));
    attempt(() -> System.out.println(flag ? 1 : 2));
    attempt(() -> { int value = counts.isEmpty() ? null : 1; });
    attempt(() -> { int value = counts.isEmpty() ? missing : boxes[0]; });
    attempt(() -> node.next.next = null);
    attempt(() -> System.out.println(node.next.cells));
    attempt(() -> node.cells[0] = 1);
    attempt(() -> System.out.println(node.cells.length));
    attempt(() -> { switch (missing) { default: } });
    attempt(() -> { throw null; });
    attempt(() -> { ToIntFunction<Integer> abs = Math::abs; abs.applyAsInt(null); });
    attempt(() -> { Supplier<Integer> length = text::length; });
    attempt(() -> System.out.println(1 % boxes.length / 0));
    attempt(() -> boxes[-1] = 1);
    attempt(() -> System.out.println(new int[2][-3]));
    attempt(() -> ((Object[]) boxes)[0] = "s");
    attempt(() -> System.out.println((Integer) (Object) 1.0));
    attempt(() -> System.out.println((long) (Object) 1));
    attempt(() -> System.out.println((String[]) new Object[0]));
    attempt(() -> { String value = unchecked(1); });
    attempt(() -> { Object value = Main.<String>unchecked(1); });
    attempt(() -> { long value = Main.<Long>unchecked(1); });
    attempt(() -> { int value = unchecked(2.5); });

    List<Integer> polluted = unchecked(Arrays.asList(1.5));
    attempt(() -> System.out.println(polluted.get(0)));
    attempt(() -> System.out.println(polluted.get(0) + 1));
    attempt(() -> { for (int value : polluted) System.out.println(value); });
    attempt(() -> { for (Object value : polluted) System.out.println(value); });
    attempt(() -> polluted.forEach(value -> System.out.println(value)));
  }
}
