// Objects, classes, enums, records and System. docs/run.md says how a model stands for a library class.
import java.io.PrintStream;
import java.util.*;

class ObjectModel {
  private native Object shallowCopy();

  native Class<?> getClass();
  boolean equals(Object other) { return this == other; }
  int hashCode() { return System.identityHashCode(this); }
  String toString() { return getClass().getName() + "@" + Integer.toHexString(hashCode()); }

  Object clone() throws CloneNotSupportedException {
    if (!((Object) this instanceof Cloneable)) throw new CloneNotSupportedException(getClass().getName());
    if ((Object) this instanceof Iterable || (Object) this instanceof Map)
      SystemModel.refuse("clone() of a collection");
    return shallowCopy();
  }
}

class ClassModel {
  native String getName();
  native String getSimpleName();
  native <T> boolean isInstance(T object);
  native boolean isArray();
  native boolean isInterface();
  native boolean isPrimitive();
  String toString() { return (isPrimitive() ? "" : isInterface() ? "interface " : "class ") + getName(); }

  Object cast(Object object) {
    if (object == null || isInstance(object)) return object;
    throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
  }
}

class EnumModel {
  // The machine fills these.
  private String name;
  private int ordinal;

  String name() { return name; }
  int ordinal() { return ordinal; }
  String toString() { return name; }
  int compareTo(Enum other) { return ordinal - other.ordinal(); }
}

class RecordModel {
  private native Object[] componentNames();
  private native Object[] componentValues();

  boolean equals(Object other) {
    return other != null && other.getClass() == getClass()
        && Arrays.equals(componentValues(), ((RecordModel) other).componentValues());
  }

  int hashCode() {
    int hash = 0;
    for (Object value : componentValues()) hash = 31 * hash + Objects.hashCode(value);
    return hash;
  }

  String toString() {
    Object[] names = componentNames(), values = componentValues();
    String text = getClass().getSimpleName() + "[";
    for (int i = 0; i < names.length; i++) text += (i > 0 ? ", " : "") + names[i] + "=" + values[i];
    return text + "]";
  }
}

class SystemModel {
  static PrintStream out = (PrintStream) (Object) new PrintStreamModel(false);
  static PrintStream err = (PrintStream) (Object) new PrintStreamModel(true);

  protected static native void refuse(String name);
  private static native int serialOf(Object object);

  static native void exit(int status);
  static native void arraycopy(Object source, int from, Object target, int to, int count);
  static String lineSeparator() { return "\n"; }
  static int identityHashCode(Object object) {
    return object == null ? 0 : serialOf(object) * 0x9E3779B1 >>> 1;
  }
}

class IOModel {
  static void print(Object value) { System.out.print(value); }
  static void println(Object value) { System.out.println(value); }
  static void println() { System.out.println(); }
}

class PrintStreamModel {
  private boolean isError;

  protected PrintStreamModel(boolean isError) { this.isError = isError; }
  private static native void emit(boolean isError, String text);

  <Any> void print(Any value) { emit(isError, String.valueOf(value)); }
  void print(char[] units) { emit(isError, new String(units)); }
  void println() { emit(isError, "\n"); }
  <Any> void println(Any value) { emit(isError, value + "\n"); }
  void println(char[] units) { emit(isError, new String(units) + "\n"); }
  void flush() {}
  Object append(CharSequence text) {
    print(text);
    return this;
  }
  Object append(char unit) {
    print(unit);
    return this;
  }
  Object printf(String format, Object... arguments) { return format(format, arguments); }
  Object printf(Locale locale, String format, Object... arguments) { return format(format, arguments); }
  Object format(Locale locale, String format, Object... arguments) { return format(format, arguments); }

  // What precedes a bad specifier is printed.
  Object format(String format, Object... arguments) {
    new Formatter((Appendable) (Object) this).format(format, arguments);
    return this;
  }
}

// Only locales that format as the root does.
class LocaleModel {
  static Object ROOT = named(""), ENGLISH = named("en"), US = named("en_US");
  private String name;

  private static Object named(String name) {
    LocaleModel locale = new LocaleModel();
    locale.name = name;
    return locale;
  }

  String toString() { return name; }
}

class ObjectsModel {
  static boolean equals(Object a, Object b) { return a == b || a != null && a.equals(b); }
  static int hashCode(Object object) { return object == null ? 0 : object.hashCode(); }
  static int hash(Object... values) { return Arrays.hashCode(values); }
  static String toString(Object object) { return String.valueOf(object); }
  static String toString(Object object, String ifNull) { return object == null ? ifNull : object.toString(); }
  static boolean isNull(Object object) { return object == null; }
  static boolean nonNull(Object object) { return object != null; }
  static Object requireNonNull(Object object) { return requireNonNull(object, null); }

  static Object requireNonNull(Object object, String message) {
    if (object == null) throw new NullPointerException(message);
    return object;
  }

  static Object requireNonNullElse(Object object, Object other) {
    return object != null ? object : requireNonNull(other, "defaultObj");
  }

  static Object requireNonNullElseGet(Object object, java.util.function.Supplier<?> supplier) {
    if (object != null) return object;
    requireNonNull(supplier, "supplier");
    return requireNonNull(supplier.get(), "supplier.get()");
  }

  static int checkIndex(int index, int length) {
    if (index >= 0 && index < length) return index;
    throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
  }
}
