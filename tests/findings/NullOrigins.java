import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** Where a value comes from decides whether it may be null. */
class NullOrigins {
    @interface NonNull {}

    record Person(String name, Integer age) {}

    static final Integer DEFAULT = 10;
    static final Integer NONE = null;
    static Integer counter = 0;
    static Integer reset = 0;
    Integer unset;
    final Integer fromConstructor;
    final Integer alwaysSet;

    NullOrigins(Integer given, int plain) {
        fromConstructor = given;
        alwaysSet = plain;
        counter++;
        reset = null;
    }

    static Integer twice(int n) { return 2 * n; }
    static Integer find(int n) { if (n < 0) return null; return n; }
    static Integer viaOther(int n) { return twice(n); }
    static Integer viaFind(int n) { return find(n); }
    static Integer countDown(int n) { if (n == 0) return 0; return countDown(n - 1); }
    Integer overridden() { return 1; }
    static class Sub extends NullOrigins {
        Sub() { super(1, 1); }
        @Override Integer overridden() { return null; }
    }

    Integer namesake() { return 1; }
    static class Unrelated {
        Integer namesake() { return null; }
    }

    void everyWrapper(boolean c, Boolean z, Byte b, Short s, Character ch, Integer i, Long l, Float f, Double d) {
        Boolean rz = c ? z : false; // null-unboxing
        Byte rb = c ? b : 0; // null-unboxing
        Short rs = c ? (short) 1 : s; // null-unboxing
        Character rc = c ? ch : '?'; // null-unboxing
        Integer ri = c ? -1 : i; // null-unboxing
        Long rl = c ? l : 0L; // null-unboxing
        Long widened = c ? l : 0; // null-unboxing
        Float rf = c ? f : 0f; // null-unboxing
        Double rd = c ? d : Double.NaN; // null-unboxing
        Double converted = c ? i : 0.5; // null-unboxing
        Long twoWrappers = c ? i : l; // null-unboxing
        Integer same = c ? i : DEFAULT;
        Integer withNull = c ? null : 1;
    }

    Object everyContext(boolean c, Integer i, List<Integer> list, Map<String, Integer> map, StringBuilder out) {
        Object object = c ? i : 0; // null-unboxing
        var inferred = c ? i : 0; // null-unboxing
        String text = "n=" + (c ? i : 0); // null-unboxing
        System.out.println(c ? i : 0); // null-unboxing
        out.append(c ? i : 0); // null-unboxing
        list.add(c ? i : 0); // null-unboxing
        map.put("k", c ? i : 0); // null-unboxing
        Integer[] array = {c ? i : 0}; // null-unboxing
        Supplier<Integer> later = () -> c ? i : 0; // null-unboxing
        Person person = new Person("x", c ? i : 0); // null-unboxing
        Double looked = c ? map.get("d") : 0.5; // null-unboxing
        return switch (text) {
            case "a" -> c ? map.get("a") : 0; // null-unboxing
            default -> "other";
        };
    }

    void ifElseThrowsToo(boolean c, Map<String, Integer> m, int[] array) {
        int plain = c ? m.get("a") : 0;
        long wide = c ? m.get("b") : 0L;
        plain += c ? m.get("c") : 0;
        plain = 2 * (c ? m.get("d") : 0);
        plain = array[c ? m.get("e") : 0];
        plain = Math.abs(c ? m.get("f") : 0);
        switch (c ? m.get("g") : 0) { default: }
    }

    void fields(boolean c, NullOrigins other, Person person, @NonNull Integer promised) {
        Integer r = c ? DEFAULT : 0;
        r = c ? counter : 0;
        r = c ? alwaysSet : 0;
        r = c ? other.alwaysSet : 0;
        r = c ? promised : 0;
        Boolean b = c ? Boolean.TRUE : false;
        r = c ? NONE : 0; // null-unboxing
        r = c ? reset : 0; // null-unboxing
        r = c ? unset : 0; // null-unboxing
        r = c ? this.fromConstructor : 0; // null-unboxing
        r = c ? person.age() : 0; // null-unboxing
    }

    void methods(boolean c, String text, Optional<Integer> option, Integer given, Supplier<Integer> supplier) {
        Integer r = c ? Integer.valueOf(text) : 0;
        r = c ? Integer.decode(text) : 0;
        r = c ? (Integer) text.length() : 0;
        r = c ? twice(1) : 0;
        r = c ? viaOther(1) : 0;
        r = c ? countDown(3) : 0;
        r = c ? namesake() : 0;
        r = option.isPresent() ? option.get() : 0;
        r = c ? option.orElse(1) : 0;
        r = c ? option.orElseGet(() -> 1) : 0;
        r = c ? option.orElseThrow() : 0;
        r = c ? Integer.getInteger("size", 1) : 0;
        r = c ? find(1) : 0; // null-unboxing
        r = c ? viaFind(1) : 0; // null-unboxing
        r = c ? overridden() : 0; // null-unboxing
        r = c ? option.orElse(null) : 0; // null-unboxing
        r = c ? option.orElse(given) : 0; // null-unboxing
        r = c ? supplier.get() : 0; // null-unboxing
        r = c ? Integer.getInteger("size") : 0; // null-unboxing
    }

    void locals(boolean c, Integer given, Object object) {
        Integer boxed = 5;
        Integer copy = boxed;
        Integer none = null;
        Integer either = c ? null : 1;
        Integer r = c ? boxed : 0;
        r = c ? copy : 0;
        r = c ? none : 0; // null-unboxing
        r = c ? either : 0; // null-unboxing
        r = c ? (Integer) object : 0; // null-unboxing
        boxed = given;
        r = c ? boxed : 0; // null-unboxing
        none = 3;
        r = c ? none : 0;
        r = true ? 0 : given;
        r = false ? 0 : given; // null-unboxing
    }

    void maps(boolean c, Map<String, Integer> map, String key, ConcurrentHashMap<String, Integer> shared) {
        Integer r = c ? map.get(key) : 0; // null-unboxing
        r = c ? shared.get(key) : 0; // null-unboxing
        r = c ? map.getOrDefault(key, 1) : 0;
        r = c ? map.getOrDefault(key, null) : 0; // null-unboxing
        r = c ? map.remove(key) : 0; // null-unboxing
        r = c ? map.merge(key, 1, Integer::sum) : 0;
        r = c ? map.computeIfAbsent(key, String::length) : 0;
        r = c ? map.put(key, 1) : 0; // null-unboxing
        map.compute("n", (k, old) -> c ? old : 0); // null-unboxing
        map.compute("n", (k, old) -> old == null ? 0 : old);
        map.merge("n", 1, (old, more) -> c ? old : 0);
    }

    void elements(boolean c, List<Integer> given, Integer[] givenArray, Queue<Integer> queue) {
        List<Integer> fixed = List.of(1, 2);
        List<Integer> filled = new ArrayList<>();
        filled.add(1);
        List<Integer> holed = Arrays.asList(1, null);
        List<Integer> holedLater = new ArrayList<>(fixed);
        holedLater.add(null);
        Integer[] listed = {1, 2};
        Integer[] blank = new Integer[2];
        Integer r = c ? fixed.get(0) : 0;
        r = c ? filled.get(0) : 0;
        r = c ? listed[0] : 0;
        for (Integer n : filled) r = c ? n : 0;
        fixed.stream().map(n -> c ? n : 0).count();
        r = given.isEmpty() ? 0 : given.get(0);
        r = queue.isEmpty() ? 0 : queue.poll();
        r = c ? queue.poll() : 0; // null-unboxing
        r = c ? given.get(1) : 0; // null-unboxing
        r = c ? givenArray[0] : 0; // null-unboxing
        r = c ? blank[0] : 0; // null-unboxing
        r = holed.isEmpty() ? 0 : holed.get(1); // null-unboxing
        for (Integer n : holedLater) r = c ? n : 0; // null-unboxing
        holed.stream().map(n -> c ? n : 0).count(); // null-unboxing
    }

    static class Counts extends ArrayList<Integer> {}

    Integer ownContainer(boolean c, Counts counts) {
        return c ? counts.get(0) : 0; // null-unboxing
    }

    static <T> T generic(T value) { return value; }

    void genericMethods(boolean c, Integer given) {
        Integer r = c ? generic(given) : 0;
        Object o = c ? generic(1) : 2.0;
    }
}

/** A constructor's parameter is known only if every call is in sight. */
class ConstructorParameters {
    enum Given {
        ONE(1), TWO;
        final Integer value;
        Given() { this(2); }
        Given(Integer value) { this.value = value; }
        Integer or(boolean c) { return c ? value : 0; }
    }

    enum GivenNull {
        ONE(1), NONE;
        final Integer value;
        GivenNull() { this(null); }
        GivenNull(Integer value) { this.value = value; }
        Integer or(boolean c) { return c ? value : 0; } // null-unboxing
    }

    static final class Made {
        final Integer value;
        private Made(Integer value) { this.value = value; }
        static Made of(int value) { return new Made(value); }
        Integer or(boolean c) { return c ? value : 0; }
    }

    static final class Referenced {
        static final Referenced ONE = new Referenced(1);
        static final java.util.function.Function<Integer, Referenced> MAKE = Referenced::new;
        final Integer value;
        private Referenced(Integer value) { this.value = value; }
        Integer or(boolean c) { return c ? value : 0; } // null-unboxing
    }
}

/** What a maintainer would not want to hear about. */
class LikelyMeant {
    @interface Id {}

    static class Entity {
        @Id Long id;
        Long version;
        void set(Long id, Long version) { this.id = id; this.version = version; }
        Long getId() { return id; }
        Long getVersion() { return version; }
    }

    static boolean isEmpty(Long amount) { return amount == null || amount == 0; }
    static void print(Object value) {}
    static void print(String value) {}

    void all(boolean c, Entity entity, Long amount, Long other, long now, java.lang.reflect.Field field) throws Exception {
        Long r = entity == null ? 0L : entity.getId();
        r = entity == null ? 0L : entity.getVersion(); // null-unboxing
        r = c ? other : other - 1;
        r = isEmpty(amount) ? amount : -amount; // null-unboxing
        field.set(this, c ? 0 : now);
        print(c ? 1 : "");
        print(c ? 1 : 2.0); // changed-text
    }
}
