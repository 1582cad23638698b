import java.util.*;
import java.util.function.*;

/** Checks that rule null out, and ones that only seem to. */
class NullChecks {
    Integer field;
    Integer other;
    Integer r;

    Integer getField() { return field; }
    boolean hasField() { return field != null; }
    static boolean isMissing(Integer value) { return value == null; }
    static boolean isUnrelated(Integer value) { return "x".isEmpty(); }

    void inTheCondition(boolean c, Integer x, Integer y, Object o, NullChecks n, Integer[] a, int i) {
        r = x != null ? x : 0;
        r = null == x ? 0 : x;
        r = !(x == null) ? x : 0;
        r = c && x != null ? x : 0;
        r = x == null || c ? 0 : x;
        r = x != null & c ? x : 0;
        r = Objects.nonNull(x) ? x : 0;
        r = Objects.isNull(x) ? 0 : x;
        r = Optional.ofNullable(x).isPresent() ? x : 0;
        r = Integer.valueOf(1).equals(x) ? x : 0;
        r = o instanceof Integer ? (Integer) o : 0;
        r = o instanceof Integer found ? found : 0;
        r = this.field != null ? field : 0;
        r = n.field != null ? n.field : 0;
        r = n.getField() != null ? n.getField() : 0;
        r = n.field != null ? n.getField() : 0;
        r = n.hasField() ? n.field : 0;
        r = hasField() ? getField() : 0;
        r = isMissing(x) ? 0 : x;
        r = a[i + 1] != null ? a[i + 1] : 0;
        r = x != null ? x : y != null ? y : 0;
        r = c ? 1 : x == null ? 2 : x;

        r = y != null ? x : 0; // null-unboxing
        r = c || x != null ? x : 0; // null-unboxing
        r = x != null & (x = y) == other ? x : 0; // null-unboxing
        r = x == null && c ? 0 : x; // null-unboxing
        r = n.field != null ? field : 0; // null-unboxing
        r = n.hasField() ? n.other : 0; // null-unboxing
        r = hasField() ? n.field : 0; // null-unboxing
        r = isUnrelated(y) ? 0 : y; // null-unboxing
        r = a[i] != null ? a[i + 1] : 0; // null-unboxing
        r = a[i++] != null ? a[i++] : 0; // null-unboxing
    }

    void wrongWayRound(Integer x, Integer y, Integer z) {
        r = x == null ? x : 0; // null-unboxing
        r = isMissing(y) ? y : 0; // null-unboxing
        int plain = z != null ? 0 : z; // null-branch
    }

    void alreadyUsed(boolean c, Integer x, Integer y, Integer z, Integer w, Boolean flag) {
        r = x > 0 ? x : 0;
        r = y.intValue() > 0 ? y : 0;
        z++;
        r = c ? z : 0;
        Objects.requireNonNull(w);
        r = c ? w : 0;
        Boolean b = flag ? flag : false;
    }

    void earlier(boolean c, Integer x, Integer y, Integer z, Integer w, Integer v) {
        if (x != null) r = c ? x : 0;
        else r = c ? 1 : x; // null-unboxing
        if (y == null) return;
        r = c ? y : 0;
        if (z == null) z = 0;
        r = c ? z : 0;
        assert w != null;
        r = c ? w : 0;
        if (v == null) System.out.println("missing");
        r = c ? v : 0; // null-unboxing
        Supplier<Integer> later = () -> c ? y : 0;
    }

    void remembered(Integer x, Integer y) {
        boolean present = x != null;
        r = present ? x : 0;
        r = !present ? 0 : x;
        boolean stale = y != null;
        y = field;
        r = stale ? y : 0; // null-unboxing
    }

    void loops(boolean c, List<Integer> values, Queue<Integer> queue, Integer x) {
        for (Integer value : values) {
            if (value == null) continue;
            r = c ? value : 0;
        }
        Integer next;
        while ((next = queue.poll()) != null) r = c ? next : 0;
        Integer last = 0;
        for (int i = 0; i < 3; i++) {
            r = c ? last : 0; // null-unboxing
            last = queue.peek();
        }
        while (true) {
            x = queue.poll();
            if (x != null) break;
        }
        r = c ? x : 0;
        r = queue.peek() != null ? queue.poll() : 0;
        r = queue.poll() != null ? queue.poll() : 0; // null-unboxing
    }

    void tries(boolean c, String text, int k) {
        Integer parsed = null;
        try {
            parsed = Integer.valueOf(text);
            r = c ? parsed : 0;
        } catch (NumberFormatException e) {
            System.out.println("not a number");
        }
        r = c ? parsed : 0; // null-unboxing
        Integer always;
        try {
            always = Integer.valueOf(text);
        } catch (NumberFormatException e) {
            always = -1;
        } finally {
            k++;
        }
        r = c ? always : 0;
        Integer chosen = null;
        switch (k) {
            case 1: chosen = 1; break;
            default: chosen = 2;
        }
        r = c ? chosen : 0;
        Integer partly = null;
        switch (k) {
            case 1 -> partly = 1;
            case 2 -> partly = 2;
        }
        r = c ? partly : 0; // null-unboxing
    }

    void keys(boolean c, Map<String, Integer> map, Map<String, Integer> second, String key, String otherKey) {
        r = map.containsKey(key) ? map.get(key) : 0;
        r = !map.containsKey("a") ? 0 : map.get("a");
        r = map.get(key) == null ? 0 : map.get(key);
        for (String each : map.keySet()) r = c ? map.get(each) : 0;
        r = map.containsKey(otherKey) ? map.get(key) : 0; // null-unboxing
        r = second.containsKey(key) ? map.get(key) : 0; // null-unboxing
        r = map.containsKey(key) ? 0 : map.get(key); // null-unboxing
        map.putIfAbsent(key, 0);
        r = c ? map.get(key) : 0;
        map.remove(key);
        r = c ? map.get(key) : 0; // null-unboxing
    }

    void keyWithNullValue(String key) {
        Map<String, Integer> holed = new HashMap<>();
        holed.put("a", null);
        r = holed.containsKey(key) ? holed.get(key) : 0; // null-unboxing
        lookUp(holed, key);
    }

    void addNull(List<Long> list) { list.add(null); }

    void nullPutInByAnother(boolean c, List<Integer> untouched) {
        ArrayList<Long> ids = new ArrayList<>();
        addNull(ids);
        Long id = ids.isEmpty() ? 0L : ids.get(0); // null-unboxing
        r = untouched.isEmpty() ? 0 : untouched.get(0);
    }

    void lookUp(Map<String, Integer> passed, String key) {
        r = passed.containsKey(key) ? passed.get(key) : 0; // null-unboxing
    }
}
