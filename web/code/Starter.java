// Paste your own Java over this: an expression,
// a few statements, a method or a whole file.
import java.util.*;

class Starter {
  public static void main(String[] args) {
    boolean member = args.length == 0;

    // Prints A, surely?
    char grade = 'A';
    int unrated = 0;
    System.out.println(member ? grade : unrated);

    // An Integer goes in. What comes out?
    Integer count = 3;
    Double weight = 2.5;
    Object amount = member ? count : weight;
    System.out.println(amount);

    // Nothing is wrong with this one.
    System.out.println(member ? "Welcome" : "Hello");

    // No discount is null, isn't it?
    Map<String, Integer> discounts = new HashMap<>();
    Integer discount = member ? discounts.get("tea") : 0;
    System.out.println(discount);
  }
}
