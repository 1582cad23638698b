// The wrappers. Each holds its primitive in its first field.
class NumberModel {
  protected static native void refuse(String name);

  native byte byteValue();
  native short shortValue();
  native int intValue();
  native long longValue();
  native float floatValue();
  native double doubleValue();
  int hashCode() { return intValue(); }
  String toString() { return "" + (Object) this; }

  boolean equals(Object other) {
    return other != null && other.getClass() == getClass()
        && ((Comparable) (Object) this).compareTo(other) == 0;
  }

  protected static NumberFormatException badNumber(String text, int radix) {
    return new NumberFormatException(
        "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
  }

  // It counts downwards, since the least value has no positive twin.
  protected static long parse(String text, int radix, long least) {
    if (text == null) throw new NumberFormatException("Cannot parse null string");
    if (radix < 2 || radix > 36) refuse("radix " + radix);
    boolean isNegative = text.startsWith("-");
    int at = isNegative || text.startsWith("+") ? 1 : 0;
    if (at == text.length()) throw badNumber(text, radix);
    long limit = isNegative ? least : least + 1, sum = 0;
    for (; at < text.length(); at++) {
      int digit = Character.digit(text.charAt(at), radix);
      if (digit < 0 || sum < limit / radix || sum * radix < limit + digit) throw badNumber(text, radix);
      sum = sum * radix - digit;
    }
    return isNegative ? sum : -sum;
  }

  protected static int parseSmall(String text, int radix, int least) {
    int value = Integer.parseInt(text, radix);
    if (value >= least && value < -least) return value;
    throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
  }

  // The text without its suffix, once it is known to be a decimal number.
  protected static String decimal(String text) {
    text = text.trim();
    if (text.isEmpty()) throw new NumberFormatException("empty String");
    int at = skipSign(text, 0), digits = 0, points = 0;
    String rest = text.substring(at);
    if (rest.equals("NaN") || rest.equals("Infinity")) return text;
    if (rest.startsWith("0x") || rest.startsWith("0X")) refuse("parsing a hexadecimal fraction");
    for (; isAt(text, at, ".0123456789"); at++) {
      if (text.charAt(at) != '.') digits++;
      else if (++points > 1) throw new NumberFormatException("multiple points");
    }
    if (digits > 0 && isAt(text, at, "eE")) {
      at = skipSign(text, at + 1);
      for (digits = 0; isAt(text, at, "0123456789"); at++) digits++;
    }
    if (digits == 0 || at + (isAt(text, at, "fFdD") ? 1 : 0) < text.length()) throw badNumber(text, 10);
    return text.substring(0, at);
  }

  private static boolean isAt(String text, int at, String units) {
    return at < text.length() && units.indexOf(text.charAt(at)) >= 0;
  }
  private static int skipSign(String text, int at) { return isAt(text, at, "+-") ? at + 1 : at; }

  protected static String unsigned(long value, int bitsPerDigit) {
    String text = "";
    do text = Character.forDigit((int) value & (1 << bitsPerDigit) - 1, 16) + text;
    while ((value >>>= bitsPerDigit) != 0);
    return text;
  }
}

class ByteModel extends NumberModel {
  private byte value;

  ByteModel(byte value) { this.value = value; }
  static Byte valueOf(byte value) { return value; }
  static Byte valueOf(String text) { return parseByte(text); }
  static byte parseByte(String text) { return (byte) parseSmall(text, 10, -128); }
  static String toString(byte value) { return "" + value; }
  static int toUnsignedInt(byte value) { return value & 0xFF; }
  static int compare(byte a, byte b) { return a - b; }
  int compareTo(Byte other) { return value - other; }
}

class ShortModel extends NumberModel {
  private short value;

  ShortModel(short value) { this.value = value; }
  static Short valueOf(short value) { return value; }
  static Short valueOf(String text) { return parseShort(text); }
  static short parseShort(String text) { return (short) parseSmall(text, 10, -32768); }
  static String toString(short value) { return "" + value; }
  static int toUnsignedInt(short value) { return value & 0xFFFF; }
  static int compare(short a, short b) { return a - b; }
  int compareTo(Short other) { return value - other; }
}

class IntegerModel extends NumberModel {
  private int value;

  IntegerModel(int value) { this.value = value; }
  IntegerModel(String text) { value = parseInt(text); }
  static Integer valueOf(int value) { return value; }
  static Integer valueOf(String text) { return parseInt(text); }
  static Integer valueOf(String text, int radix) { return parseInt(text, radix); }
  static int parseInt(String text) { return parseInt(text, 10); }
  static int parseInt(String text, int radix) { return (int) parse(text, radix, Integer.MIN_VALUE); }
  static String toString(int value) { return "" + value; }
  static String toString(int value, int radix) { return Long.toString(value, radix); }
  static long toUnsignedLong(int value) { return value & 0xFFFFFFFFL; }
  static String toHexString(int value) { return unsigned(toUnsignedLong(value), 4); }
  static String toOctalString(int value) { return unsigned(toUnsignedLong(value), 3); }
  static String toBinaryString(int value) { return unsigned(toUnsignedLong(value), 1); }
  static int bitCount(int value) { return Long.bitCount(toUnsignedLong(value)); }
  static int hashCode(int value) { return value; }
  static int signum(int value) { return compare(value, 0); }
  static int sum(int a, int b) { return a + b; }
  static int max(int a, int b) { return Math.max(a, b); }
  static int min(int a, int b) { return Math.min(a, b); }
  static int compare(int a, int b) { return a < b ? -1 : a > b ? 1 : 0; }
  int compareTo(Integer other) { return compare(value, other); }
  boolean equals(Object other) { return other instanceof Integer && value == (Integer) other; }
}

class LongModel extends NumberModel {
  private long value;

  LongModel(long value) { this.value = value; }
  LongModel(String text) { value = parseLong(text); }
  static Long valueOf(long value) { return value; }
  static Long valueOf(String text) { return parseLong(text); }
  static long parseLong(String text) { return parseLong(text, 10); }
  static long parseLong(String text, int radix) { return parse(text, radix, Long.MIN_VALUE); }
  static String toString(long value) { return "" + value; }
  static String toHexString(long value) { return unsigned(value, 4); }
  static String toOctalString(long value) { return unsigned(value, 3); }
  static String toBinaryString(long value) { return unsigned(value, 1); }
  static int bitCount(long value) { return value == 0 ? 0 : 1 + bitCount(value & value - 1); }
  static int hashCode(long value) { return (int) (value ^ value >>> 32); }
  static int signum(long value) { return compare(value, 0); }
  static long sum(long a, long b) { return a + b; }
  static long max(long a, long b) { return Math.max(a, b); }
  static long min(long a, long b) { return Math.min(a, b); }
  static int compare(long a, long b) { return a < b ? -1 : a > b ? 1 : 0; }
  int compareTo(Long other) { return compare(value, other); }
  int hashCode() { return hashCode(value); }

  static String toString(long value, int radix) {
    if (radix < 2 || radix > 36) radix = 10;
    String text = "", sign = value < 0 ? "-" : "";
    do text = Character.forDigit((int) Math.abs(value % radix), radix) + text;
    while ((value /= radix) != 0);
    return sign + text;
  }
}

class FloatModel extends NumberModel {
  private float value;

  private static native float readFloat(String text);
  private static native int bitsOfFloat(float value);

  FloatModel(float value) { this.value = value; }
  FloatModel(double value) { this.value = (float) value; }
  static Float valueOf(float value) { return value; }
  static Float valueOf(String text) { return parseFloat(text); }
  static float parseFloat(String text) { return readFloat(decimal(text)); }
  static String toString(float value) { return "" + value; }
  static int floatToIntBits(float value) { return value != value ? 0x7FC00000 : bitsOfFloat(value); }
  static native float intBitsToFloat(int bits);
  static boolean isNaN(float value) { return value != value; }
  static boolean isInfinite(float value) { return Double.isInfinite(value); }
  static boolean isFinite(float value) { return Double.isFinite(value); }
  static int hashCode(float value) { return floatToIntBits(value); }
  static float sum(float a, float b) { return a + b; }
  static float max(float a, float b) { return Math.max(a, b); }
  static float min(float a, float b) { return Math.min(a, b); }
  static int compare(float a, float b) { return Double.compare(a, b); }
  int compareTo(Float other) { return compare(value, other); }
  boolean isNaN() { return isNaN(value); }
  boolean isInfinite() { return isInfinite(value); }
  int hashCode() { return hashCode(value); }
}

class DoubleModel extends NumberModel {
  private double value;

  private static native double readDouble(String text);
  private static native long bitsOfDouble(double value);

  DoubleModel(double value) { this.value = value; }
  DoubleModel(String text) { value = parseDouble(text); }
  static Double valueOf(double value) { return value; }
  static Double valueOf(String text) { return parseDouble(text); }
  static double parseDouble(String text) { return readDouble(decimal(text)); }
  static String toString(double value) { return "" + value; }
  static long doubleToLongBits(double value) {
    return value != value ? 0x7FF8000000000000L : bitsOfDouble(value);
  }
  static native double longBitsToDouble(long bits);
  static boolean isNaN(double value) { return value != value; }
  static boolean isInfinite(double value) { return value == value && !isFinite(value); }
  static boolean isFinite(double value) { return value - value == 0; }
  static int hashCode(double value) { return Long.hashCode(doubleToLongBits(value)); }
  static double sum(double a, double b) { return a + b; }
  static double max(double a, double b) { return Math.max(a, b); }
  static double min(double a, double b) { return Math.min(a, b); }
  static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : Long.compare(doubleToLongBits(a), doubleToLongBits(b));
  }
  int compareTo(Double other) { return compare(value, other); }
  boolean isNaN() { return isNaN(value); }
  boolean isInfinite() { return isInfinite(value); }
  int hashCode() { return hashCode(value); }
}

class BooleanModel {
  static Boolean TRUE = true, FALSE = false;
  private boolean value;

  BooleanModel(boolean value) { this.value = value; }
  static Boolean valueOf(boolean value) { return value; }
  static Boolean valueOf(String text) { return parseBoolean(text); }
  static boolean parseBoolean(String text) { return "true".equalsIgnoreCase(text); }
  static String toString(boolean value) { return value ? "true" : "false"; }
  static int hashCode(boolean value) { return value ? 1231 : 1237; }
  static int compare(boolean a, boolean b) { return a == b ? 0 : a ? 1 : -1; }
  static boolean logicalAnd(boolean a, boolean b) { return a & b; }
  static boolean logicalOr(boolean a, boolean b) { return a | b; }
  static boolean logicalXor(boolean a, boolean b) { return a ^ b; }
  boolean booleanValue() { return value; }
  int compareTo(Boolean other) { return compare(value, other); }
  boolean equals(Object other) { return other instanceof Boolean && value == (Boolean) other; }
  int hashCode() { return hashCode(value); }
  String toString() { return toString(value); }
}

class CharacterModel {
  private char value;

  // There are no Unicode tables: only ASCII, the letters of Latin-1 that pair up by case, and common symbols.
  private static int known(int c) {
    boolean isSymbol = c >= 0x2010 && c <= 0x2027 || c >= 0x20A0 && c <= 0x20BF || c >= 0x2190 && c <= 0x23FF
        || c >= 0x2500 && c <= 0x27FF;
    if (c > 0xFE ? !isSymbol : c == 0xAA || c == 0xB5 || c == 0xBA || c == 0xDF)
      NumberModel.refuse(String.format("the category of U+%04X", c));
    return c;
  }

  CharacterModel(char value) { this.value = value; }
  static Character valueOf(char value) { return value; }
  static String toString(char value) { return "" + value; }
  static int hashCode(char value) { return value; }
  static int compare(char a, char b) { return a - b; }
  static boolean isDigit(int c) { return known(c) >= '0' && c <= '9'; }
  static boolean isDigit(char c) { return isDigit(+c); }
  static boolean isUpperCase(int c) {
    return known(c) >= 'A' && c <= 'Z' || c >= 0xC0 && c < 0xDF && c != 0xD7;
  }
  static boolean isUpperCase(char c) { return isUpperCase(+c); }
  static boolean isLowerCase(int c) {
    return known(c) >= 'a' && c <= 'z' || c > 0xDF && c < 0xFF && c != 0xF7;
  }
  static boolean isLowerCase(char c) { return isLowerCase(+c); }
  static boolean isLetter(int c) { return isLowerCase(c) || isUpperCase(c); }
  static boolean isLetter(char c) { return isLetter(+c); }
  static boolean isAlphabetic(int c) { return isLetter(c); }
  static boolean isLetterOrDigit(int c) { return isLetter(c) || isDigit(c); }
  static boolean isLetterOrDigit(char c) { return isLetterOrDigit(+c); }
  static boolean isWhitespace(int c) { return known(c) >= 9 && c <= 13 || c >= 28 && c <= 32; }
  static boolean isWhitespace(char c) { return isWhitespace(+c); }
  static boolean isISOControl(char c) { return c < 32 || c >= 0x7F && c <= 0x9F; }
  static boolean isSurrogate(char c) { return c >= 0xD800 && c <= 0xDFFF; }
  static int toUpperCase(int c) { return isLowerCase(c) ? c - 32 : c; }
  static char toUpperCase(char c) { return (char) toUpperCase(+c); }
  static int toLowerCase(int c) { return isUpperCase(c) ? c + 32 : c; }
  static char toLowerCase(char c) { return (char) toLowerCase(+c); }
  static int getNumericValue(char c) {
    if (c > 0x7F && (c < 0xC0 || c > 0xFE)) NumberModel.refuse("the value of " + c);
    return digit(c, 36);
  }
  char charValue() { return value; }
  int compareTo(Character other) { return value - other; }
  boolean equals(Object other) { return other instanceof Character && value == (Character) other; }
  int hashCode() { return value; }
  String toString() { return "" + value; }

  static int digit(char c, int radix) {
    int digit = isDigit(c) ? c - '0' : c < 0x80 && isLetter(c) ? (c | 32) - 'a' + 10 : -1;
    return digit < radix && radix >= 2 && radix <= 36 ? digit : -1;
  }

  static char forDigit(int digit, int radix) {
    if (digit < 0 || digit >= radix || radix < 2 || radix > 36) return 0;
    return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
  }

  static String toString(int codePoint) {
    if (codePoint < 0 || codePoint > 0x10FFFF) NumberModel.refuse("a code point out of range");
    if (codePoint <= 0xFFFF) return "" + (char) codePoint;
    return "" + (char) (0xD7C0 + (codePoint >> 10)) + (char) (0xDC00 + (codePoint & 0x3FF));
  }
}
