import java.util.*;

// It compiles as Java 7 too, where the last lines print something else.
public class Main {
  static <T> T same(T value) {
    return value;
  }

  public static void main(String[] args) {
    char letter = 'Q';
    int zero = 0;
    final int constantZero = 0;
    System.out.println((true ? letter : 0) + " " + (true ? letter : zero) + (true ? letter : constantZero) + (true ? letter : 70000));

    for (double value : new double[] {Double.NaN, -1e30, 1e30, 40000.9, -0.9}) {
      System.out.println((long) value + " " + (int) value + " " + (short) value + " " + +(char) value + " " + (byte) value);
    }
    int odd = 987654321;
    float near = odd;
    System.out.println(odd - (int) near + " " + (float) 1e-60 + " " + (float) -1e60 + " " + Integer.toHexString((byte) 0xf0 & 0x1ff));
    System.out.println((1 << 33L) + " " + (1L << 33) + " " + ~(byte) 5 + " " + -'a' + " " + 7 / 2 * 2f + " " + -7 % 3 + " " + 5.5 % 2);

    Set<Byte> seen = new HashSet<Byte>();
    for (byte b = 0; b < 20; b++) {
      seen.add(b);
      Byte previous = (byte) (b - 1);
      seen.remove(b % 2 == 0 ? previous : b - 1);
    }
    System.out.println(seen);

    Object number = args.length == 0 ? same(1) : same(2.0);
    System.out.println(number);
    Integer absent = args.length == 0 ? same((Integer) null) : 2;
    System.out.println(absent);
  }
}
