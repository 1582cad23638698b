import java.util.*;

/** Java 7: a conditional has no target, and neither has an argument. */
class OlderEditions {
  static <T> T id(T t) { return t; }
  static void take(List<String> names) {}

  void all(boolean c, List<String> names, Integer boxed) {
    Object a1 = c ? id(1) : id(2.0);
    Integer a2 = c ? id((Integer) null) : 2;
    Object a3 = c ? 1 : "s";
    Object a4 = c ? names : new HashSet<String>();
    List<String> a5 = Collections.emptyList();
    List<String> a6 = c ? Collections.<String>emptyList() : names;
    List<String> a7 = c ? Collections.emptyList() : names;
    Object a8 = c ? new ArrayList<>() : null;
    List<String> a9 = new ArrayList<>();
    take(c ? names : null);
    take(Collections.emptyList());
    long b1 = id(1);
    System.out.println(c ? 'a' : id(boxed));
  }
}
