/** Concatenations that the condition swallows, and ones that it does not. */
class Concatenations {
    static final String LABEL = "Name: ";

    void swallowed(String name, String other, Object o, Integer n, boolean c, StringBuilder out) {
        String s = "Hello " + name != null ? name : "you"; // swallowed-concatenation
        s = "Hello " + name == null ? "you" : name; // swallowed-concatenation
        s = LABEL + name != null ? name : "you"; // swallowed-concatenation
        s = other + name != null ? name : "you"; // swallowed-concatenation
        s = n + ": " + other + " " + o == null ? "-" : o.toString(); // swallowed-concatenation
        s = "Hello " + null != name ? name : "you"; // swallowed-concatenation
        s = "Hello " + name != null && c ? name : "you"; // swallowed-concatenation
        s = "Same: " + name == other ? "yes" : "no"; // swallowed-concatenation
        s = "Text: " + o instanceof String ? "yes" : "no"; // swallowed-concatenation
        out.append("n=" + n != null ? "set" : "unset"); // swallowed-concatenation
    }

    boolean guards(String name, String other, int[] counts, boolean c) {
        c = other != null && name == null ? other.isEmpty() : name.equals(other.trim()); // swallowed-guard
        c = other == null || c ? other.isEmpty() : false; // swallowed-guard
        int n = counts != null && c ? 0 : counts[0]; // swallowed-guard, no fix
        c = other != null && (name == null ? other.isEmpty() : name.equals(other.trim()));
        c = other != null && c ? other.isEmpty() : name.isEmpty();
        c = other != null && c ? true : other != null && other.isEmpty();
        c = other != null && name != null ? other.equals(name) : other == null ? name.isEmpty() : other.isEmpty();
        return other != null && c ? true : "x".equals(other);
    }

    void meant(String name, String other, int a, int b, boolean c) {
        String s = "Hello " + (name != null ? name : "you");
        s += name != null ? name : "you";
        s = name != null ? "Hello " + name : "Hello";
        s = a + b == 3 ? "three" : "other";
        s = a + 1 > b ? "more" : "less";
        s = ("a" + name).isEmpty() ? "" : name;
        s = ("a" + name) == other ? "same" : "other";
        s = name + other == s ? "same" : "other";
        s = "a" + name == "ab" ? "same" : "other";
        s = other.equals("a" + name) ? "same" : "other";
    }
}
