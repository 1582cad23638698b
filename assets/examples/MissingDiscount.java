import java.util.Map;

public class Main {
  static final Map<String, Integer> DISCOUNTS = Map.of("student", 20);

  // Meant to give null for an unknown group. The 100 makes the whole conditional an int.
  static Integer discount(String group) {
    return group.equals("staff") ? 100 : DISCOUNTS.get(group);
  }

  public static void main(String[] args) {
    for (String group : new String[] {"staff", "student", "visitor"}) {
      System.out.println(group + ": " + discount(group));
    }
  }
}
