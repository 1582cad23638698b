import java.util.function.*;

/** Nulls that must throw, and chains of conditionals. */
class NullBranches {
    static void take(long value) {}

    boolean toPrimitives(boolean c, int[] array, Integer boxed) {
        int i = c ? null : 1; // null-branch
        double d = c ? 1.5 : null; // null-branch
        char ch = c ? 'a' : null; // null-branch
        byte b = c ? (byte) 1 : null; // null-branch
        long l = c ? (null) : boxed; // null-branch
        take(c ? 1L : null); // null-branch
        i += c ? 1 : null; // null-branch
        i = 1 + (c ? 1 : null); // null-branch
        i = array[c ? 0 : null]; // null-branch
        i = (int) (c ? 1 : null); // null-branch
        i = c ? (Integer) null : 1; // null-branch
        IntSupplier later = () -> c ? null : 1; // null-branch
        if (c ? null : true) i++; // null-branch
        Integer none = null;
        i = c ? none : 1; // null-branch
        return c ? null : false; // null-branch
    }

    Object toReferences(boolean c) {
        Integer i = c ? null : 1;
        String text = "" + (c ? null : 1.5);
        System.out.println(c ? null : 'a');
        String name = c ? null : "a";
        int length = (c ? null : "a").length();
        return c ? true : null;
    }

    void chains(boolean a, boolean b, boolean c, Integer boxed) {
        Integer tail = a ? 1 // null-unboxing
                : b ? 2 : null;
        Integer head = a ? null
                : b ? 1 : 2;
        Integer middle = a ? 1
                : b ? 2 // null-unboxing
                : c ? null : 3;
        Integer left = a ? (b ? null : 1) : 2; // null-unboxing
        Integer inner = a ? null
                : b ? boxed : 0; // null-unboxing
        Long widened = a ? 1L
                : b ? 2 : boxed; // null-unboxing
        Integer allBoxed = a ? Integer.valueOf(1) : b ? Integer.valueOf(2) : null;
        int plain = a ? 1
                : b ? 2 : null; // null-branch
        String text = a ? "one" : b ? "two" : null;
    }

    void casts(boolean c, Object stored, Number number) {
        long l = (long) (c ? stored : 0); // failing-cast
        double d = (double) (c ? 1 : number); // failing-cast
        String s = (String) (c ? stored : 0); // failing-cast, no fix
        int same = (int) (c ? stored : 0);
        long wide = (long) (c ? stored : 0L);
        String text = (String) (c ? stored : "none");
    }
}
