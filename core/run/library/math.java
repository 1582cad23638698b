class MathModel {
  private static native double power(double base, double exponent);

  static int abs(int a) { return a < 0 ? -a : a; }
  static long abs(long a) { return a < 0 ? -a : a; }
  static float abs(float a) { return a <= 0 ? 0 - a : a; }
  static double abs(double a) { return a <= 0 ? 0 - a : a; }
  static int max(int a, int b) { return a > b ? a : b; }
  static long max(long a, long b) { return a > b ? a : b; }
  static float max(float a, float b) { return (float) max((double) a, b); }
  static double max(double a, double b) { return Double.compare(a, b) > 0 ? a : b; }
  static int min(int a, int b) { return a < b ? a : b; }
  static long min(long a, long b) { return a < b ? a : b; }
  static float min(float a, float b) { return -max(-a, -b); }
  static double min(double a, double b) { return -max(-a, -b); }
  static float signum(float a) { return a > 0 ? 1 : a < 0 ? -1 : a; }
  static double signum(double a) { return a > 0 ? 1 : a < 0 ? -1 : a; }
  static native double floor(double a);
  static double ceil(double a) { return -floor(-a); }
  static native double rint(double a);
  static long round(double a) { return (long) floor(a) + (a - floor(a) >= 0.5 ? 1 : 0); }
  static int round(float a) {
    return (int) max(min(round((double) a), Integer.MAX_VALUE), Integer.MIN_VALUE);
  }
  static native double sqrt(double a);
  static native double sin(double a);
  static native double cos(double a);
  static native double log10(double a);
  // C gives 1 for these.
  static double pow(double a, double b) {
    return abs(a) == 1 && !Double.isFinite(b) ? Double.NaN : power(a, b);
  }
  static int floorDiv(int a, int b) { return (int) floorDiv((long) a, (long) b); }
  static long floorDiv(long a, int b) { return floorDiv(a, (long) b); }
  static long floorDiv(long a, long b) { return a / b - (a % b != 0 && (a ^ b) < 0 ? 1 : 0); }
  static int floorMod(int a, int b) { return a - floorDiv(a, b) * b; }
  static int floorMod(long a, int b) { return (int) floorMod(a, (long) b); }
  static long floorMod(long a, long b) { return a - floorDiv(a, b) * b; }
  static int addExact(int a, int b) { return toIntExact((long) a + b); }
  static long addExact(long a, long b) { return exact(a + b, a + b < a == b < 0); }
  static int subtractExact(int a, int b) { return toIntExact((long) a - b); }
  static long subtractExact(long a, long b) { return exact(a - b, a - b > a == b < 0); }
  static int multiplyExact(int a, int b) { return toIntExact((long) a * b); }
  static long multiplyExact(long a, int b) { return multiplyExact(a, (long) b); }
  static long multiplyExact(long a, long b) {
    return exact(a * b, b == 0 || a * b / b == a && (b != -1 || a != Long.MIN_VALUE));
  }

  static int toIntExact(long value) {
    if ((int) value != value) throw new ArithmeticException("integer overflow");
    return (int) value;
  }

  private static long exact(long value, boolean fits) {
    if (!fits) throw new ArithmeticException("long overflow");
    return value;
  }
}
