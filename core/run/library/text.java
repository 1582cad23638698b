// The machine keeps the text of a String or a StringBuilder itself. Its natives trust their ranges.
import java.util.*;
import java.util.regex.Pattern;

abstract class CharSequenceModel implements CharSequence {
  boolean isEmpty() { return length() == 0; }
}

class StringModel {
  static Comparator<String> CASE_INSENSITIVE_ORDER = (a, b) -> a.compareToIgnoreCase(b);

  protected static native void refuse(String name);
  private native char unitAt(int index);
  private native String slice(int begin, int end);
  private native Object splice(int begin, int end, String inserted);
  private native int findText(String wanted, int from);
  private native int compareText(String other);
  private native int hashText();

  StringModel() {}
  StringModel(String text) { splice(0, 0, text); }
  StringModel(StringBuilder text) { splice(0, 0, text.toString()); }
  StringModel(char[] units) {
    for (char unit : units) splice(length(), length(), "" + unit);
  }

  StringModel(char[] units, int offset, int count) {
    if (offset < 0 || count < 0 || offset > units.length - count) {
      throw new StringIndexOutOfBoundsException(
          "offset " + offset + ", count " + count + ", length " + units.length);
    }
    splice(0, 0, new String(units).substring(offset, offset + count));
  }

  static <Any> String valueOf(Any value) { return value == null ? "null" : value.toString(); }
  static String valueOf(char[] units) { return new String(units); }
  static String format(String format, Object... arguments) {
    return new Formatter().format(format, arguments).toString();
  }
  static String format(Locale locale, String format, Object... arguments) {
    return format(format, arguments);
  }
  static String join(CharSequence separator, CharSequence... parts) {
    return join(separator, Arrays.asList(parts));
  }

  static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
    StringJoiner joiner = new StringJoiner(separator);
    for (CharSequence part : parts) joiner.add(part);
    return joiner.toString();
  }

  native int length();
  native String intern();
  String toString() { return (String) (Object) this; }
  String formatted(Object... arguments) { return format(toString(), arguments); }
  int hashCode() { return hashText(); }
  boolean equals(Object other) { return other instanceof String && compareText((String) other) == 0; }
  boolean contentEquals(CharSequence other) { return equals(other.toString()); }
  boolean contentEquals(StringBuffer other) { return equals(other.toString()); }
  int compareTo(String other) { return compareText(other); }
  int compareToIgnoreCase(String other) { return toLowerCase().compareTo(other.toLowerCase()); }
  boolean equalsIgnoreCase(String other) {
    return other != null && length() == other.length() && compareToIgnoreCase(other) == 0;
  }
  String concat(String other) { return other.isEmpty() ? toString() : toString() + other; }
  boolean contains(CharSequence part) { return findText(part.toString(), 0) >= 0; }
  boolean startsWith(String prefix) { return startsWith(prefix, 0); }
  boolean startsWith(String prefix, int at) {
    return at >= 0 && at <= length() - prefix.length() && slice(at, at + prefix.length()).equals(prefix);
  }
  boolean endsWith(String suffix) { return startsWith(suffix, length() - suffix.length()); }
  int indexOf(int unit) { return indexOf(unit, 0); }
  int indexOf(int unit, int from) { return unit < 0 ? -1 : indexOf(Character.toString(unit), from); }
  int indexOf(int unit, int from, int to) { return shifted(substring(from, to).indexOf(unit), from); }
  int indexOf(String part, int from, int to) { return shifted(substring(from, to).indexOf(part), from); }
  private static int shifted(int at, int by) { return at < 0 ? at : at + by; }
  int indexOf(String part) { return findText(part, 0); }
  int indexOf(String part, int from) {
    return findText(part, from < 0 ? 0 : from > length() ? length() : from);
  }
  int lastIndexOf(int unit) { return lastIndexOf(unit, length()); }
  int lastIndexOf(int unit, int from) { return unit < 0 ? -1 : lastIndexOf(Character.toString(unit), from); }
  int lastIndexOf(String part) { return lastIndexOf(part, length()); }
  String substring(int begin) { return substring(begin, length()); }
  CharSequence subSequence(int begin, int end) { return substring(begin, end); }
  String toUpperCase() { return changeCase(true); }
  String toUpperCase(Locale locale) { return changeCase(true); }
  String toLowerCase() { return changeCase(false); }
  String toLowerCase(Locale locale) { return changeCase(false); }
  String strip() { return stripLeading().stripTrailing(); }
  boolean isBlank() { return stripLeading().isEmpty(); }
  String replace(char from, char to) { return from == to ? toString() : replace("" + from, "" + to); }
  boolean matches(String regex) { return Pattern.matches(regex, toString()); }
  String replaceAll(String regex, String replacement) {
    return Pattern.compile(regex).matcher(toString()).replaceAll(replacement);
  }
  String replaceFirst(String regex, String replacement) {
    return Pattern.compile(regex).matcher(toString()).replaceFirst(replacement);
  }
  String[] split(String regex) { return split(regex, 0); }
  String[] split(String regex, int limit) { return Pattern.compile(regex).split(toString(), limit); }

  char charAt(int index) {
    if (index < 0 || index >= length())
      throw new StringIndexOutOfBoundsException("String index out of range: " + index);
    return unitAt(index);
  }

  String substring(int begin, int end) {
    if (begin < 0 || begin > end || end > length()) {
      throw new StringIndexOutOfBoundsException("begin " + begin + ", end " + end + ", length " + length());
    }
    return end - begin == length() ? toString() : begin == end ? "" : slice(begin, end);
  }

  int lastIndexOf(String part, int from) {
    int at = Math.min(from, length() - part.length());
    while (at >= 0 && !startsWith(part, at)) at--;
    return Math.max(at, -1);
  }

  char[] toCharArray() {
    char[] units = new char[length()];
    for (int i = 0; i < units.length; i++) units[i] = unitAt(i);
    return units;
  }

  String trim() {
    int begin = 0, end = length();
    while (begin < end && unitAt(begin) <= ' ') begin++;
    while (begin < end && unitAt(end - 1) <= ' ') end--;
    return substring(begin, end);
  }

  String stripLeading() {
    int begin = 0;
    while (begin < length() && Character.isWhitespace(unitAt(begin))) begin++;
    return substring(begin);
  }

  String stripTrailing() {
    int end = length();
    while (end > 0 && Character.isWhitespace(unitAt(end - 1))) end--;
    return substring(0, end);
  }

  String repeat(int count) {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
    if (count < 2) return count == 0 ? "" : toString();
    String half = repeat(count / 2);
    return half + half + repeat(count % 2);
  }

  String replace(CharSequence target, CharSequence replacement) {
    String wanted = target.toString(), inserted = replacement.toString();
    StringBuilder result = new StringBuilder();
    int copied = 0, at = indexOf(wanted);
    if (at < 0) return toString();
    for (; at >= 0; at = findText(wanted, at + Math.max(wanted.length(), 1))) {
      result.append(slice(copied, at)).append(inserted);
      copied = at + wanted.length();
    }
    return result + substring(copied);
  }

  private String changeCase(boolean toUpper) {
    char[] units = toCharArray();
    for (int i = 0; i < units.length; i++)
      units[i] = toUpper ? Character.toUpperCase(units[i]) : Character.toLowerCase(units[i]);
    String changed = new String(units);
    return equals(changed) ? toString() : changed;
  }
}

// The JDK's hidden superclass of StringBuilder and StringBuffer.
class AbstractStringBuilderModel {
  private native char unitAt(int index);
  private native String slice(int begin, int end);
  private native Object splice(int begin, int end, String inserted);

  native int length();
  String toString() { return slice(0, length()); }
  <Any> Object append(Any value) {
    String text = "" + value;
    return splice(length(), length(), text);
  }
  Object append(char[] units) { return append(new String(units)); }
  Object appendCodePoint(int codePoint) { return append(Character.toString(codePoint)); }
  Object insert(int offset, char[] units) { return insert(offset, new String(units)); }
  char charAt(int index) { return unitAt(checkIndex(index)); }
  void setCharAt(int index, char unit) { splice(checkIndex(index), index + 1, "" + unit); }
  Object deleteCharAt(int index) { return splice(checkIndex(index), index + 1, ""); }
  Object delete(int start, int end) { return replace(start, end, ""); }
  int indexOf(String part) { return toString().indexOf(part); }
  int indexOf(String part, int from) { return toString().indexOf(part, from); }
  int lastIndexOf(String part) { return toString().lastIndexOf(part); }
  String substring(int start) { return substring(start, length()); }
  String substring(int start, int end) { return slice(checkRange(start, end), end); }
  CharSequence subSequence(int start, int end) { return substring(start, end); }

  <Any> Object insert(int offset, Any value) {
    String text = "" + value;
    if (offset < 0 || offset > length())
      throw new StringIndexOutOfBoundsException("offset " + offset + ", length " + length());
    return splice(offset, offset, text);
  }

  Object replace(int start, int end, String text) {
    end = Math.min(end, length());
    return splice(checkRange(start, end), end, text);
  }

  void setLength(int length) {
    if (length < 0) throw new StringIndexOutOfBoundsException("String index out of range: " + length);
    splice(Math.min(length, length()), length(), "\0".repeat(Math.max(length - length(), 0)));
  }

  Object reverse() {
    char[] units = new char[length()];
    for (int i = 0; i < units.length; i++) {
      units[i] = unitAt(units.length - 1 - i);
      if (Character.isSurrogate(units[i])) StringModel.refuse("reversing a surrogate");
    }
    return splice(0, units.length, new String(units));
  }

  private int checkIndex(int index) {
    if (index >= 0 && index < length()) return index;
    throw new StringIndexOutOfBoundsException("index " + index + ", length " + length());
  }

  private int checkRange(int start, int end) {
    if (start >= 0 && start <= end && end <= length()) return start;
    throw new StringIndexOutOfBoundsException("start " + start + ", end " + end + ", length " + length());
  }
}

class StringBuilderModel extends AbstractStringBuilderModel {
  StringBuilderModel() {}
  StringBuilderModel(int capacity) {
    if (capacity < 0) throw new NegativeArraySizeException("" + capacity);
  }
  StringBuilderModel(String text) { append(text.toString()); }
  StringBuilderModel(CharSequence text) { append(text.toString()); }
  int compareTo(StringBuilder other) { return toString().compareTo(other.toString()); }
}

class StringBufferModel extends AbstractStringBuilderModel {
  StringBufferModel() {}
  StringBufferModel(String text) { append(text.toString()); }
}

class StringJoinerModel {
  private String separator, prefix, suffix;
  private StringBuilder joined;

  StringJoinerModel(CharSequence separator) { this(separator, "", ""); }

  StringJoinerModel(CharSequence separator, CharSequence prefix, CharSequence suffix) {
    this.separator = separator.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
  }

  Object add(CharSequence part) {
    joined = (joined == null ? new StringBuilder() : joined.append(separator)).append(part);
    return this;
  }

  int length() { return toString().length(); }
  String toString() { return prefix + (joined == null ? "" : joined) + suffix; }
}
