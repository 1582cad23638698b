// printf and String.format, in the root locale.
import java.util.*;

class FormatterModel {
  private Appendable out;
  // Of the specifier in hand. A width or a precision that is left out is -1.
  private String specifier, flags;
  private int width, precision;
  private char conversion;
  private String format;
  private int at;

  private static native void refuse(String name);

  FormatterModel() { out = new StringBuilder(); }
  FormatterModel(Appendable out) { this.out = out; }
  String toString() { return out.toString(); }

  Object format(String format, Object... arguments) throws java.io.IOException {
    this.format = format;
    // The whole format is checked before anything is printed.
    for (at = 0; (at = format.indexOf('%', at)) >= 0;) readSpecifier();
    int next = 0, last = -1;
    for (at = 0; at < format.length();) {
      int percent = format.indexOf('%', at);
      out.append(format.substring(at, percent < 0 ? format.length() : percent));
      if (percent < 0) break;
      at = percent;
      int position = readSpecifier();
      if (conversion == 'n' || conversion == '%') {
        out.append(conversion == 'n' ? "\n" : "%");
        continue;
      }
      if (!has('<')) last = position > 0 ? position - 1 : next++;
      if (last < 0 || arguments != null && last >= arguments.length)
        throw new MissingFormatArgumentException(specifier);
      String text = convert(arguments == null ? null : arguments[last]),
             padding = " ".repeat(Math.max(width - text.length(), 0));
      if (conversion < 'a') text = text.toUpperCase();
      out.append(has('-') ? text + padding : padding + text);
    }
    return this;
  }

  private boolean has(char flag) { return flags.indexOf(flag) >= 0; }
  private boolean isAt(String units) { return at < format.length() && units.indexOf(format.charAt(at)) >= 0; }

  private int readNumber() {
    int start = at;
    while (isAt("0123456789")) at++;
    if (at - start > 6) refuse("so wide a format");
    return at == start ? -1 : Integer.parseInt(format.substring(start, at));
  }

  // Gives the position of its argument, if it names one.
  private int readSpecifier() {
    int start = at++, position = readNumber();
    if (position > 0 && isAt("$")) {
      at++;
    } else {
      position = -1;
      at = start + 1;
    }
    for (flags = ""; isAt("-+ 0,(<") && !has(format.charAt(at));) flags += format.charAt(at++);
    width = readNumber();
    precision = -1;
    if (isAt(".")) {
      at++;
      if ((precision = readNumber()) < 0) at--;
    }
    if (start + 1 == format.length()) throw new UnknownFormatConversionException("%");
    if (at == format.length()) throw new UnknownFormatConversionException("" + format.charAt(start + 1));
    conversion = format.charAt(at++);
    specifier = format.substring(start, at);
    if ("bBsShHcCdoxXfeEn%".indexOf(conversion) < 0 && "gGaAtT#-+ 0,(<$".indexOf(conversion) < 0) {
      boolean isLetter = (conversion | 32) >= 'a' && (conversion | 32) <= 'z';
      throw new UnknownFormatConversionException("" + (isLetter ? conversion : format.charAt(start + 1)));
    }
    if (precision >= 0 && "cCdoxXn%".indexOf(conversion) >= 0)
      throw new IllegalFormatPrecisionException(precision);
    if (!isPlausible()) refuse("the format " + specifier);
    return position;
  }

  private boolean isPlausible() {
    if (conversion == 'n' || conversion == '%') return specifier.length() == 2;
    String allowed = "df".indexOf(conversion) >= 0 ? "-+ 0,(<"
        : "eE".indexOf(conversion) >= 0            ? "-+ 0(<"
        : "oxX".indexOf(conversion) >= 0           ? "-0<"
                                                   : "-<";
    for (char flag : flags.toCharArray())
      if (allowed.indexOf(flag) < 0) return false;
    return "bBsShHcCdoxXfeE".indexOf(conversion) >= 0 && !(has('+') && has(' ')) && !(has('-') && has('0'))
        && (width > 0 || !has('-') && !has('0'));
  }

  private String convert(Object value) {
    char kind = (char) (conversion | 32);
    if (value instanceof Formattable) refuse("Formattable");
    if (kind == 'b' || kind == 's' || value == null || kind == 'h') {
      String text = kind == 'b'          ? "" + (value != null && !value.equals(false))
          : kind == 'h' && value != null ? Integer.toHexString(value.hashCode())
                                         : "" + value;
      return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }
    int bits = value instanceof Byte ? 8
        : value instanceof Short     ? 16
        : value instanceof Integer   ? 32
        : value instanceof Long      ? 64
                                     : 0;
    if (kind == 'c' && value instanceof Character) return value.toString();
    if (kind == 'c' && bits > 0 && bits < 64) return Character.toString(((Number) value).intValue());
    if (kind == 'd' && bits > 0)
      return signed(((Number) value).longValue() < 0, grouped(value.toString().replace("-", "")));
    if ((kind == 'o' || kind == 'x') && bits > 0) {
      long unsigned = ((Number) value).longValue() << 64 - bits >>> 64 - bits;
      return signed(false, kind == 'o' ? Long.toOctalString(unsigned) : Long.toHexString(unsigned));
    }
    if ((kind == 'f' || kind == 'e') && (value instanceof Double || value instanceof Float))
      return fraction(((Number) value).doubleValue(), kind == 'e');
    throw new IllegalFormatConversionException(kind, value.getClass());
  }

  private String grouped(String digits) {
    for (int end = digits.length() - 3; end > 0 && has(','); end -= 3)
      digits = digits.substring(0, end) + "," + digits.substring(end);
    return digits;
  }

  private String signed(boolean isNegative, String digits) {
    String prefix = isNegative ? (has('(') ? "(" : "-")
        : has('+')             ? "+"
        : has(' ')             ? " "
                               : "",
           suffix = prefix.equals("(") ? ")" : "";
    int zeros = has('0') && !digits.equals("Infinity") ? width - (prefix + digits + suffix).length() : 0;
    return prefix + "0".repeat(Math.max(zeros, 0)) + digits + suffix;
  }

  // Java rounds the digits that it would print, half up, and not the exact value.
  private String fraction(double value, boolean isScientific) {
    if (value != value) return "NaN";
    boolean isNegative = Double.compare(value, 0) < 0;
    if (Double.isInfinite(value)) return signed(isNegative, "Infinity");
    String text = "" + Math.abs(value);
    int places = precision < 0 ? 6 : precision, mark = text.indexOf('E'), point = text.indexOf('.');
    if (mark >= 0) point += Integer.parseInt(text.substring(mark + 1));
    String digits = (mark < 0 ? text : text.substring(0, mark)).replace(".", "");
    for (; isScientific && value != 0 && digits.charAt(0) == '0'; point--) digits = digits.substring(1);
    int exponent = point - 1;
    if (isScientific) point = 1;
    if (point < 1) digits = "0".repeat(1 - point) + digits;
    digits = rounded(digits, Math.max(point, 1) + places);
    if (isScientific && digits.length() > 1 + places) {
      digits = digits.substring(0, 1 + places);
      exponent++;
    }
    point = digits.length() - places;
    text = grouped(digits.substring(0, point)) + (places > 0 ? "." : "") + digits.substring(point);
    return signed(isNegative,
        isScientific
            ? text + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent)
            : text);
  }

  private static String rounded(String digits, int count) {
    if (digits.length() <= count) return digits + "0".repeat(count - digits.length());
    if (digits.charAt(count) < '5') return digits.substring(0, count);
    int last = count - 1;
    while (last >= 0 && digits.charAt(last) == '9') last--;
    return (last < 0 ? "1" : digits.substring(0, last) + (char) (digits.charAt(last) + 1))
        + "0".repeat(count - 1 - last);
  }
}

class IllegalFormatConversionExceptionModel {
  private String text;

  IllegalFormatConversionExceptionModel(char conversion, Class<?> found) {
    text = conversion + " != " + found.getName();
  }
  String getMessage() { return text; }
}

class IllegalFormatPrecisionExceptionModel {
  private int precision;

  IllegalFormatPrecisionExceptionModel(int precision) { this.precision = precision; }
  String getMessage() { return "" + precision; }
}

class MissingFormatArgumentExceptionModel {
  private String specifier;

  MissingFormatArgumentExceptionModel(String specifier) { this.specifier = specifier; }
  String getMessage() { return "Format specifier '" + specifier + "'"; }
}

class UnknownFormatConversionExceptionModel {
  private String conversion;

  UnknownFormatConversionExceptionModel(String conversion) { this.conversion = conversion; }
  String getMessage() { return "Conversion = '" + conversion + "'"; }
}
