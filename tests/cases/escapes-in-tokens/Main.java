public class Main {
  @interface Holder { int SIZE = 1; }
  static class open { static class module { static int record = 4; } }

  public static void main(String[] args) {
    System.out.println(\u0022quoted\u0022 + "half\u0022 + \u0027c\u0027 + \u0031\u0030 + 0\u00781F);
    System.out.println(\u0022""
        block""\u0022);
    int to\u00ADtal = 1, a\u0000b = 2, zero\u200Bwidth = 3;
    System.out.println(total + ab + zerowidth + tot\uFEFFal);
    System.out.println("\u0000".length() + '\u0000');
    open.module held = null;
    Main.open.module other = held;
    open: for (int record = 0; ; record++) if (record == open.module.record) break open;
    int x = 1;
    (x) = 2;
    ((x)) <<= 2;
    (x) += (x) == 8 ? 1 : 0;
    (x)++;
    System.out.println(switch (x) { default -> { yield (x) >= 10 ? (x) : -x; } });
    System.out.println(switch (x) { case 1: yield (x); case 2: yield -x; default: yield ++x; });
  }
}
