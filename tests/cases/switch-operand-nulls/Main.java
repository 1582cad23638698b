import java.util.*;

public class Main {
  static void take(Integer n) {}

  static void all(boolean c, int k, Map<String, Integer> map, Integer given) {
    Integer a = c ? switch (k) { case 0 -> null; default -> 3; } : 2;
    Integer b = c ? 2 : (switch (k) { case 0 -> 1; default -> { yield map.get(""); } });
    take(c ? switch (k) { case 0 -> 1; default -> switch (k) { case 1 -> map.get("a"); default -> 2; }; } : 2);
    int unboxedAnyway = c ? switch (k) { case 0 -> map.get("b"); default -> 3; } : 2;
    var ownPromotion = c ? switch (k) { case 0 -> map.get("c"); default -> 3; } : 2;
    Integer checked = given != null ? switch (k) { case 0 -> given; default -> 3; } : 2;
    Object any = c ? switch (k) { case 0 -> map.get("e"); default -> 3; } : 2;
    Object poly = c ? switch (k) { case 0 -> map.get("d"); default -> 3; } : "none";
  }

  public static void main(String[] args) {
    all(true, 0, new HashMap<>(), null);
  }
}
