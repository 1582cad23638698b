// Regular expressions by backtracking: classes, groups, alternatives, quantifiers and anchors.
import java.util.*;
import java.util.function.*;

// Whether it matches at a position, and what follows it matches too.
interface Piece {
  boolean matches(MatcherModel matcher, int at, IntPredicate rest);
}

class PatternModel {
  protected Piece whole;
  protected int groupCount;
  private String regex;
  private int at;

  protected static native void refuse(String name);

  static PatternModel compile(String regex) {
    PatternModel pattern = new PatternModel();
    pattern.regex = regex;
    pattern.whole = pattern.readGroup(0);
    pattern.require(pattern.at == regex.length());
    return pattern;
  }

  static boolean matches(String regex, CharSequence text) { return compile(regex).matcher(text).matches(); }
  MatcherModel matcher(CharSequence text) { return new MatcherModel(this, text.toString()); }
  String[] split(CharSequence text) { return split(text, 0); }
  String toString() { return regex; }

  String[] split(CharSequence input, int limit) {
    String text = input.toString();
    List<String> parts = new ArrayList<String>();
    int from = 0;
    for (MatcherModel matcher = matcher(text); parts.size() != limit - 1 && matcher.find();
         from = matcher.end()) {
      if (matcher.end() > 0) parts.add(text.substring(from, matcher.start()));
    }
    if (from == 0) return new String[] {text};
    parts.add(text.substring(from));
    while (limit == 0 && !parts.isEmpty() && parts.get(parts.size() - 1).isEmpty())
      parts.remove(parts.size() - 1);
    return parts.toArray(new String[0]);
  }

  private void require(boolean isUnderstood) {
    if (!isUnderstood) refuse("the regular expression " + regex);
  }
  private boolean isAt(String units) { return at < regex.length() && units.indexOf(regex.charAt(at)) >= 0; }
  private char readUnit() {
    require(at < regex.length() && !Character.isSurrogate(regex.charAt(at)));
    return regex.charAt(at++);
  }

  private boolean skip(String text) {
    boolean isThere = regex.startsWith(text, at);
    if (isThere) at += text.length();
    return isThere;
  }

  private Piece readGroup(int group) {
    Piece body = readAlternatives();
    return (matcher, start,
               rest) -> body.matches(matcher, start, end -> matcher.capture(group, start, end, rest));
  }

  private Piece readAlternatives() {
    Piece first = readSequence();
    if (!skip("|")) return first;
    Piece others = readAlternatives();
    return (matcher, start,
               rest) -> first.matches(matcher, start, rest) || others.matches(matcher, start, rest);
  }

  private Piece readSequence() {
    if (at == regex.length() || isAt("|)")) return (matcher, start, rest) -> rest.test(start);
    Piece first = readRepetition(), others = readSequence();
    return (matcher, start,
               rest) -> first.matches(matcher, start, middle -> others.matches(matcher, middle, rest));
  }

  private Piece readRepetition() {
    Piece atom = readAtom();
    if (!isAt("?*+{")) return atom;
    char sign = readUnit();
    int least = sign == '{' ? readCount() : sign == '+' ? 1 : 0;
    int most = sign == '?' ? 1
        : sign != '{'      ? Integer.MAX_VALUE
        : !skip(",")       ? least
        : isAt("}")        ? Integer.MAX_VALUE
                           : readCount();
    require(least <= most && (sign != '{' || skip("}")));
    return repeated(atom, least, most, skip("?"));
  }

  private static Piece repeated(Piece atom, int least, int most, boolean isLazy) {
    return (matcher, start, rest)
               -> isLazy && least <= 0 && rest.test(start)
        || most > 0
            && atom.matches(matcher, start,
                end
                -> end == start ? rest.test(end)
                                : repeated(atom, least - 1, most - 1, isLazy).matches(matcher, end, rest))
        || !isLazy && least <= 0 && rest.test(start);
  }

  private int readCount() {
    int start = at;
    while (isAt("0123456789")) at++;
    require(at > start && at - start < 10);
    return Integer.parseInt(regex.substring(start, at));
  }

  private Piece readAtom() {
    if (skip("(")) {
      Piece group = skip("?:") ? readAlternatives() : readGroup(++groupCount);
      require(skip(")"));
      return group;
    }
    if (skip("^")) return (matcher, start, rest) -> start == 0 && rest.test(start);
    if (skip("$")) return (matcher, start, rest) -> matcher.isAtLastLineEnd(start) && rest.test(start);
    require(!isAt("?*+{"));
    IntPredicate set = skip("[") ? readClass() : skip(".") ? unit -> !isLineEnd(unit) : readMember(false);
    return (matcher, start, rest)
               -> start < matcher.text.length() && set.test(matcher.unitAt(start)) && rest.test(start + 1);
  }

  protected static boolean isLineEnd(int unit) {
    return unit == '\n' || unit == '\r' || unit == 0x85 || (unit | 1) == 0x2029;
  }

  private IntPredicate readClass() {
    boolean isNegated = skip("^");
    List<IntPredicate> members = new ArrayList<IntPredicate>();
    do {
      require(!isAt("[") && !skip("&&"));
      members.add(readMember(true));
    } while (!skip("]"));
    return unit -> {
      for (IntPredicate member : members)
        if (member.test(unit)) return !isNegated;
      return isNegated;
    };
  }

  private IntPredicate readMember(boolean allowsRange) {
    for (char name : "dswDSW".toCharArray()) {
      if (skip("\\" + name)) return unit -> isNamed(unit, name | 32) == name >= 'a';
    }
    char low = readLiteral();
    char high = allowsRange && !regex.startsWith("-]", at) && skip("-") ? readLiteral() : low;
    require(low <= high);
    return unit -> unit >= low && unit <= high;
  }

  private static boolean isNamed(int unit, int name) {
    if (name == 's') return unit == ' ' || unit >= 9 && unit <= 13;
    return unit >= '0' && unit <= '9'
        || name == 'w' && (unit == '_' || unit < 0x80 && Character.isLetter(unit));
  }

  private char readLiteral() {
    if (!skip("\\")) return readUnit();
    char unit = readUnit();
    int escape = "tnrf".indexOf(unit);
    require(escape >= 0 || unit == '_' || !isNamed(unit, 'w'));
    return escape >= 0 ? "\t\n\r\f".charAt(escape) : unit;
  }
}

class MatcherModel {
  protected String text;
  private PatternModel pattern;
  // The start and the end of each group. Null without a match.
  private int[] bounds;
  private int searchFrom;

  protected MatcherModel(PatternModel pattern, String text) {
    this.pattern = pattern;
    this.text = text;
  }

  boolean matches() { return matchesAt(0, end -> end == text.length()); }
  int groupCount() { return pattern.groupCount; }
  int start() { return bound(0, "No match available"); }
  int end() { return bound(1, "No match available"); }
  String group() { return group(0); }
  String replaceAll(String replacement) { return replace(replacement, true); }
  String replaceFirst(String replacement) { return replace(replacement, false); }

  boolean find() {
    while (searchFrom <= text.length()) {
      if (matchesAt(searchFrom, end -> true)) return true;
      searchFrom++;
    }
    bounds = null;
    return false;
  }

  String group(int group) {
    bound(0, "No match found");
    if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group);
    return bounds[2 * group] < 0 ? null : text.substring(bounds[2 * group], bounds[2 * group + 1]);
  }

  protected char unitAt(int index) {
    char unit = text.charAt(index);
    if (unit >= 0xD800 && unit <= 0xDFFF) PatternModel.refuse("matching a surrogate");
    return unit;
  }

  protected boolean isAtLastLineEnd(int index) {
    if (index < text.length() - 2) return false;
    String rest = text.substring(index);
    return rest.isEmpty() || rest.equals("\r\n")
        || rest.length() == 1 && PatternModel.isLineEnd(rest.charAt(0)) && !text.endsWith("\r\n");
  }

  protected boolean capture(int group, int start, int end, IntPredicate rest) {
    int oldStart = bounds[2 * group], oldEnd = bounds[2 * group + 1];
    bounds[2 * group] = start;
    bounds[2 * group + 1] = end;
    if (rest.test(end)) return true;
    bounds[2 * group] = oldStart;
    bounds[2 * group + 1] = oldEnd;
    return false;
  }

  private int bound(int index, String complaint) {
    if (bounds == null) throw new IllegalStateException(complaint);
    return bounds[index];
  }

  private boolean matchesAt(int start, IntPredicate acceptsEnd) {
    bounds = new int[2 * pattern.groupCount + 2];
    for (int i = 0; i < bounds.length; i++) bounds[i] = -1;
    if (!pattern.whole.matches(this, start, acceptsEnd)) bounds = null;
    else searchFrom = bounds[1] == start ? start + 1 : bounds[1];
    return bounds != null;
  }

  private String replace(String replacement, boolean replacesAll) {
    StringBuilder result = new StringBuilder();
    int copied = searchFrom = 0;
    for (boolean goesOn = true; goesOn && find(); goesOn = replacesAll) {
      result.append(text.substring(copied, start())).append(expanded(replacement));
      copied = end();
    }
    return result + text.substring(copied);
  }

  private String expanded(String replacement) {
    String result = "";
    for (int i = 0; i < replacement.length(); i++) {
      char unit = replacement.charAt(i);
      boolean isSpecial = unit == '$' || unit == '\\';
      if (isSpecial
          && (++i == replacement.length()
              || unit == '$' && (groupCount() > 9 || !Character.isDigit(replacement.charAt(i))))) {
        PatternModel.refuse("the replacement " + replacement);
      }
      result +=
          unit == '$' ? Objects.toString(group(replacement.charAt(i) - '0'), "") : "" + replacement.charAt(i);
    }
    return result;
  }
}
