public class Main {
  static class Base {
    Base(int n) { System.out.println("base " + n + " " + this); }
  }

  static class Derived extends Base {
    final int early;
    int late = say("field");

    Derived(int n) {
      if (n < 0) throw new IllegalArgumentException("negative");
      early = n > 9 ? 9 : n;
      super(say("argument"));
      say("body");
    }

    Derived(String text) {
      var n = Integer.parseInt(text);
      this(n);
      say("after this");
    }

    public String toString() { return early + "/" + late; }
  }

  static int say(String text) {
    System.out.println(text);
    return 1;
  }

  public static void main(String[] args) {
    System.out.println(new Derived("12"));
    new Derived(-1);
  }
}
