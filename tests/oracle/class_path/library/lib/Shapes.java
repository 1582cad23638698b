package lib;

import java.lang.annotation.*;
import java.util.*;

public class Shapes<T extends Number> extends AbstractList<T> {
  @Target(ElementType.TYPE_USE) public @interface NonNull {}
  @Retention(RetentionPolicy.RUNTIME) public @interface Nonnull { String when() default ""; }

  public static final int SMALL = 65, LARGE = 1 << 20;
  public static final char LETTER = 'é';
  public static final long WIDE = 1L << 40;
  public static final float HALF = 0.5f;
  public static final double THIRD = 1.0 / 3;
  public static final boolean YES = true;
  public static final String TEXT = "é\0€😀";
  public static final int COMPUTED = "a".length();
  public final Integer size = null;
  protected T kept;

  public class Cursor<U> {
    public Cursor(CharSequence name) {}
    public Map<T, U> both() { return null; }
  }

  public interface Visitor<R> { R visit(Long value); }
  public enum Kind { ROUND { }, SQUARE }
  public record Sized<V>(V value, Short size) {}
  public sealed interface Figure permits Circle {}
  public static final class Circle implements Figure {}

  public T get(int index) { return null; }
  public int size() { return 0; }
  public <R> R accept(Visitor<R> visitor) { return null; }
  public static <E extends Comparable<E>> E max(E first, E... rest) throws Exception { return first; }
  public static Float pick(long value) { return null; }
  public static Byte pick(Object value) { return null; }
  private static String pick(int value) { return null; }
  public static Owner owner() { return null; }

  public static Integer plain() { return null; }
  public static @NonNull Integer typeUse() { return 1; }
  @Nonnull public static Integer declared() { return 1; }
  @Nonnull(when = "MAYBE") public static Integer maybe() { return null; }
  public static List<@NonNull Integer> elements() { return null; }
}
