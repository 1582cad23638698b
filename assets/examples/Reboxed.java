public class Main {
  public static void main(String[] args) {
    for (Integer given : new Integer[] {100, 1000}) {
      // Unboxed and boxed again: only small values come back as the same object.
      Integer reboxed = given > 0 ? given : 0;
      Integer untouched = given > 0 ? given : Integer.valueOf(0);
      System.out.println(given + ": " + (reboxed == given) + ", " + (untouched == given));
    }
  }
}
