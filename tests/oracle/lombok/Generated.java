import java.util.*;
import lombok.*;
import lombok.experimental.*;
import lombok.extern.java.Log;

/** A conditional beside null has its other operand's type, and one that is an argument has its parameter's. */
@Log
class Generated {
  @Data
  static class User {
    static Long count;
    private final long id;
    @NonNull private String name;
    private Integer age;
    private boolean active;
    private boolean isAdmin;
    private Boolean verified;
    private short xCoordinate;
    @Getter(AccessLevel.NONE) private char grade;
    @Getter @Setter private static byte shared;

    double getAge(int scale) { return 0; }
    float getGrade() { return 0; }
  }

  @Value
  @With
  @Builder(toBuilder = true)
  static class Box<T extends Number> {
    T content;
    int limit = 7;
    @Builder.Default Long weight = 1L;
    @Singular List<String> entries;
    @Singular("price") Map<String, ? extends Number> priceList;
  }

  @Getter
  @Setter
  @Accessors(chain = true, prefix = {"m", "_"})
  static class Chained {
    private Short mSize;
    private Float _ratio;
    @Accessors(fluent = true) private Byte mLevel;
  }

  @Getter
  @SuperBuilder(toBuilder = true)
  abstract static class Animal<K> {
    K key;
    Integer legs;
  }

  @Getter
  @SuperBuilder(toBuilder = true)
  static class Dog extends Animal<Long> {
    String breed;
  }

  @NoArgsConstructor
  @AllArgsConstructor(staticName = "of")
  @Getter
  static class Pair<A, B> {
    A left;
    B right;
  }

  @RequiredArgsConstructor
  @FieldDefaults(makeFinal = true)
  static class Service {
    CharSequence title;
    @NonFinal Object cache;
    int retries = 3;
  }

  @Getter
  @AllArgsConstructor
  enum Status {
    OPEN(true ? "open" : null, 1);
    private final CharSequence label;
    private final Integer code;
  }

  @Builder(builderClassName = "Maker", builderMethodName = "make", buildMethodName = "done", setterPrefix = "with")
  record Point(Long x, Comparable<String> tag) {
    static class Maker {
      Maker origin() { return withX(true ? 0L : null); }
    }
  }

  @Builder
  static <E> List<E> repeat(E element, Number times) { return null; }

  void accessors(boolean c, User user, Chained chained, Status status) {
    var a = c ? user.getAge() : 0L;
    var b = c ? user.getId() : user.getAge(1);
    var d = c ? user.isActive() : user.getVerified();
    var e = c ? user.isAdmin() : null;
    var f = c ? user.getXCoordinate() : User.getShared();
    var g = c ? user.getGrade() : 1;
    user.setName(c ? "a" : null);
    user.setAge(c ? 1 : null);
    user.setAdmin(c ? true : null);
    var h = c ? chained.setSize(null).setRatio(1f).getSize() : null;
    var i = c ? chained.level(null).level() : null;
    var j = c ? status.getCode() : 'a';
    var k = c ? log.getLevel() : null;
  }

  void constructors(boolean c) {
    new User(1, c ? "a" : null);
    new Service(c ? "a" : null);
    var a = c ? Pair.of(1, "s").getLeft() : 2.0;
    var b = c ? new Pair<String, Long>().getRight() : 0;
    var d = c ? 'a' : new Service("").retries;
  }

  void builders(boolean c, Box<Double> box, Dog dog) {
    var a = c ? Box.<Long>builder().content(1L).build().getContent() : 0;
    var b = c ? box.toBuilder().weight(c ? 2L : null).clearEntries() : null;
    var d = c ? box.withContent(c ? 1.0 : null).getLimit() : 'a';
    Box.builder().entry(c ? "a" : null).entries(c ? List.of() : null).price("a", c ? 1 : null).priceList(c ? null : null);
    var e = c ? Dog.builder().key(1L).legs(c ? 4 : null).breed(c ? "a" : null).build().getKey() : 0;
    var f = c ? dog.toBuilder().legs(3).build().getBreed() : null;
    var g = c ? Point.make().origin().withTag(c ? "a" : null).done().x() : 0;
    var h = c ? Generated.<String>builder().element("a").times(c ? 1 : null).build() : null;
  }

  void locals(boolean c, Map<String, Integer> map) {
    val found = map.get("a");
    val small = 5;
    var a = c ? found : 1.0;
    for (val entry : map.entrySet()) System.out.println(c ? entry.getValue() : 0L);
    var b = c ? 'a' : small;
  }
}
