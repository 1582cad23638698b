import java.util.*;

public class Main {
  sealed interface Result<T> {}
  record Ok<T>(T value) implements Result<T> {}
  record Many<E>(E first, List<E> rest) implements Result<List<E>> {}
  record Sized<N extends Number, X>(N size, X extra) implements Result<N> {}

  static <R extends Result<Character>> void bounded(R result, boolean c) {
    if (result instanceof Ok(var letter)) System.out.println(c ? letter : 0);
  }

  public static void main(String[] args) {
    boolean c = args.length == 0;
    Result<Integer> whole = new Ok<>(1);
    if (whole instanceof Ok(var n)) System.out.println(c ? n : 2.0);
    Result<Result<Long>> nested = new Ok<>(new Ok<>(2L));
    if (nested instanceof Ok(Ok(var n))) System.out.println(c ? n : 2f);
    Result<List<Short>> many = new Many<>((short) 3, List.of());
    if (many instanceof Many(var first, var rest)) System.out.println(c ? first + rest.size() : 0);
    Result<? extends Integer> some = whole;
    if (some instanceof Ok(var n)) System.out.println(c ? n + 1 : 0);
    Object any = new Sized<>(4, "x");
    if (any instanceof Sized(var size, var extra)) System.out.println(c ? size.intValue() + extra.toString() : 2.0);
    if (any instanceof Sized(var size, _)) System.out.println(c ? size : 2.0);
    Result<String> none = new Ok<>(null);
    System.out.println(none instanceof Ok(String s) && (Object) none instanceof Ok(Object o));
    System.out.println((Object) none instanceof Ok(String s));
    bounded(new Ok<>('a'), c);
  }
}
