import java.util.*;

// Pseudo-random work for the models whose results depend on their history or on many cases.
public class Main {
  static long state = 7;

  static int below(int limit) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) ((state >>> 33) % limit);
  }

  static String pick(String choices) {
    int start = 3 * below(choices.length() / 3);
    return choices.substring(start, start + 3).trim();
  }

  static void change(Map<Integer, Integer> map) {
    int key = below(60) * 4;
    switch (below(9)) {
      case 0 -> map.remove(key);
      case 1 -> map.merge(key, 1, (a, b) -> a > 1 ? null : a + b);
      case 2 -> map.computeIfAbsent(key, k -> k % 3 == 0 ? null : 1);
      case 3 -> map.compute(key, (k, v) -> v == null ? 0 : null);
      case 4 -> map.computeIfPresent(key, (k, v) -> v + 1);
      case 5 -> map.putIfAbsent(key, null);
      case 6 -> map.putAll(new TreeMap<>(Map.of(key, 1, key + 1, 2, key + 2, 3)));
      default -> map.put(key, 0);
    }
  }

  public static void main(String[] args) {
    for (int round = 0; round < 24; round++) {
      Map<Integer, Integer> map = round % 8 == 0 ? new TreeMap<>() : round % 8 == 1 ? new LinkedHashMap<>() : new HashMap<>(below(20));
      for (int i = 0; i < 30; i++) {
        change(map);
        if (i % 3 == 0) System.out.println(map);
      }
    }
    for (int round = 0; round < 100; round++) {
      double value = (below(2000000) - 1000000) / Math.pow(10, below(9));
      String format = "%" + pick("   +  0  -  (  ") + (1 + below(12)) + "." + below(7) + pick("f  f  e  ");
      System.out.println(format + " " + String.format(format, value));
    }
    for (int round = 0; round < 100; round++) {
      String regex = "", text = "";
      for (int i = below(3); i >= 0; i--) {
        String atom = pick("a  b  .  \\d \\W a|bab ");
        regex += (atom.length() > 1 ? "(" + atom + ")" : atom) + pick("      ?  *  +  *? {2}");
      }
      for (int i = below(7); i > 0; i--) text += "aab1-".charAt(below(5));
      System.out.println(regex + " " + text.matches(regex) + text.replaceAll(regex, "<$0>") + Arrays.toString(text.split(regex)));
    }
  }
}
