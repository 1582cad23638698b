// Arrays and Collections.
import java.io.Serializable;
import java.util.*;
import java.util.function.*;

class ArraysModel {
  protected static native void refuse(String name);
  private static native int lengthOf(Object array);
  private static native Object elementOf(Object array, int index);
  private static native <T> void setElement(Object array, int index, T value);
  private static native Object newArrayLike(Object array, int length);

  static <Any> String toString(Any array) { return text(array, false); }
  static String deepToString(Object[] array) { return text(array, true); }
  static <Any> boolean equals(Any a, Any b) { return areEqual(a, b, false); }
  static boolean deepEquals(Object[] a, Object[] b) { return areEqual(a, b, true); }
  static <Any> void fill(Any array, Any value) { fill(array, 0, lengthOf(array), value); }
  static <Any> Object copyOf(Any array, int length) { return copied(array, 0, length); }
  static <Any> void sort(Any array) { sortRange(array, 0, lengthOf(array), null); }
  static <Any> void sort(Any array, int from, int to) { sortRange(array, from, to, null); }
  static void sort(Object[] array, Comparator<Object> order) { sortRange(array, 0, array.length, order); }
  static void sort(Object[] array, int from, int to, Comparator<Object> order) {
    sortRange(array, from, to, order);
  }
  static <Any> int binarySearch(Any array, Any key) {
    return Collections.binarySearch((List) asList(boxed(array, 0, lengthOf(array))), key);
  }
  static List<Object> asList(Object... array) { return new ArrayView(array); }

  static <Any> int hashCode(Any array) {
    if (array == null) return 0;
    int hash = 1;
    for (int i = 0; i < lengthOf(array); i++) hash = 31 * hash + Objects.hashCode(elementOf(array, i));
    return hash;
  }

  static <Any> void fill(Any array, int from, int to, Any value) {
    for (checkRange(array, from, to); from < to; from++) setElement(array, from, value);
  }

  static <Any> Object copyOfRange(Any array, int from, int to) {
    if (from > to) throw new IllegalArgumentException(from + " > " + to);
    return copied(array, from, to - from);
  }

  private static Object copied(Object array, int from, int length) {
    Object copy = newArrayLike(array, length);
    System.arraycopy(array, from, copy, 0, Math.min(length, lengthOf(array) - from));
    return copy;
  }

  private static boolean isArray(Object object) { return object != null && object.getClass().isArray(); }

  private static String text(Object array, boolean isDeep) {
    if (array == null) return "null";
    StringJoiner joiner = new StringJoiner(", ", "[", "]");
    for (Object element : boxed(array, 0, lengthOf(array)))
      joiner.add(isDeep && isArray(element) ? text(element, true) : "" + element);
    return joiner.toString();
  }

  private static boolean areEqual(Object a, Object b, boolean isDeep) {
    if (a == null || b == null) return a == b;
    boolean isEqual = lengthOf(a) == lengthOf(b);
    for (int i = 0; isEqual && i < lengthOf(a); i++) {
      Object x = elementOf(a, i), y = elementOf(b, i);
      boolean areAlike = isDeep && isArray(x) && isArray(y)
          && (x.getClass() == y.getClass() || x instanceof Object[] && y instanceof Object[]);
      isEqual = areAlike ? areEqual(x, y, true) : Objects.equals(x, y);
    }
    return isEqual;
  }

  private static Object[] boxed(Object array, int from, int to) {
    Object[] elements = new Object[to - from];
    for (int i = from; i < to; i++) elements[i - from] = elementOf(array, i);
    return elements;
  }

  private static void checkRange(Object array, int from, int to) {
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    if (from < 0 || to > lengthOf(array))
      throw new ArrayIndexOutOfBoundsException("Array index out of range: " + (from < 0 ? from : to));
  }

  // Below 32 elements the JDK makes these very comparisons. Above, a sound comparator leads to the same
  // order.
  private static void sortRange(Object array, int from, int to, Comparator<Object> order) {
    checkRange(array, from, to);
    Object[] elements = boxed(array, from, to);
    if (order == null) order = (a, b) -> ((Comparable) a).compareTo(b);
    for (int sorted = straightenFirstRun(elements, order); sorted < elements.length; sorted++) {
      Object element = elements[sorted];
      int low = 0, high = sorted;
      while (low < high) {
        int middle = low + high >>> 1;
        if (order.compare(element, elements[middle]) < 0) high = middle;
        else low = middle + 1;
      }
      System.arraycopy(elements, low, elements, low + 1, sorted - low);
      elements[low] = element;
    }
    for (int i = 0; i < elements.length; i++) setElement(array, from + i, elements[i]);
    for (int i = 1; i < elements.length && elements.length >= 32; i++) {
      int sign = Integer.signum(order.compare(elements[i - 1], elements[i]));
      if (sign > 0 || sign != -Integer.signum(order.compare(elements[i], elements[i - 1])))
        refuse("a long sort with an inconsistent comparator");
    }
  }

  private static int straightenFirstRun(Object[] elements, Comparator<Object> order) {
    if (elements.length < 2) return elements.length;
    boolean descends = order.compare(elements[1], elements[0]) < 0;
    int end = 2;
    while (end < elements.length && order.compare(elements[end], elements[end - 1]) < 0 == descends) end++;
    if (descends) Collections.reverse(asList(elements).subList(0, end));
    return end;
  }
}

class ArrayView extends AbstractList<Object> implements RandomAccess, Serializable {
  private Object[] array;

  ArrayView(Object[] array) { this.array = Objects.requireNonNull(array); }
  public int size() { return array.length; }
  public Object get(int index) { return array[index]; }
  public Object set(int index, Object element) {
    Object old = array[index];
    array[index] = element;
    return old;
  }
  public Iterator<Object> iterator() { return new Reader(super.iterator(), "remove"); }
}

class CollectionsModel {
  static final Object EMPTY_LIST = new ShortList(), EMPTY_SET = unmodifiableSet(new HashSet<Object>());
  static final Object EMPTY_MAP = unmodifiableMap(new HashMap<Object, Object>());

  static Object emptyList() { return EMPTY_LIST; }
  static Object emptySet() { return EMPTY_SET; }
  static Object emptyMap() { return EMPTY_MAP; }
  static Object singletonList(Object element) { return new ShortList(element); }
  static Object singleton(Object element) {
    return unmodifiableSet(new HashSet<Object>(new ShortList(element)));
  }
  static Object unmodifiableCollection(Collection<Object> source) { return new CollectionView(source); }
  static Set<Object> unmodifiableSet(Set<Object> source) { return new SetView(source); }
  static List<Object> unmodifiableList(List<Object> source) { return new ListView(source); }
  static Map<Object, Object> unmodifiableMap(Map<Object, Object> source) { return new MapView(source); }
  static void sort(List<Object> list) { list.sort(null); }
  static void sort(List<Object> list, Comparator<Object> order) { list.sort(order); }
  static void swap(List<Object> list, int i, int j) { list.set(i, list.set(j, list.get(i))); }
  static void reverse(List<Object> list) {
    for (int i = 0, j = list.size() - 1; i < j;) swap(list, i++, j--);
  }
  static Object reverseOrder() { return Comparator.reverseOrder(); }
  static Object reverseOrder(Comparator<Object> order) {
    return order == null ? reverseOrder() : order.reversed();
  }
  static Object max(Collection<Object> source) { return extreme(source, null, 1); }
  static Object max(Collection<Object> source, Comparator<Object> order) { return extreme(source, order, 1); }
  static Object min(Collection<Object> source) { return extreme(source, null, -1); }
  static Object min(Collection<Object> source, Comparator<Object> order) {
    return extreme(source, order, -1);
  }
  static boolean addAll(Collection<Object> target, Object... elements) {
    return target.addAll(Arrays.asList(elements));
  }

  static Object singletonMap(Object key, Object value) {
    Map<Object, Object> map = new HashMap<Object, Object>();
    map.put(key, value);
    return unmodifiableMap(map);
  }

  static Object nCopies(int count, Object element) {
    if (count < 0) throw new IllegalArgumentException("List length = " + count);
    Object[] elements = new Object[count];
    Arrays.fill(elements, element);
    return new ShortList(elements);
  }

  static int frequency(Collection<?> source, Object wanted) {
    int count = 0;
    for (Object element : source)
      if (Objects.equals(wanted, element)) count++;
    return count;
  }

  static int binarySearch(List<Comparable> list, Object key) {
    int low = 0, high = list.size() - 1;
    while (low <= high) {
      int middle = low + high >>> 1, sign = list.get(middle).compareTo(key);
      if (sign == 0) return middle;
      if (sign < 0) low = middle + 1;
      else high = middle - 1;
    }
    return ~low;
  }

  private static Object extreme(Collection<Object> source, Comparator<Object> order, int direction) {
    Iterator<Object> cursor = source.iterator();
    Object best = cursor.next();
    while (cursor.hasNext()) {
      Object next = cursor.next();
      if (Integer.signum(order == null ? ((Comparable) next).compareTo(best) : order.compare(next, best))
          == direction)
        best = next;
    }
    return best;
  }
}

// The JDK's empty list, singleton list and list of copies.
class ShortList extends AbstractList<Object> implements RandomAccess, Serializable {
  private Object[] elements;

  ShortList(Object... elements) { this.elements = elements; }
  public int size() { return elements.length; }
  public void sort(Comparator<? super Object> order) {
    if (size() > 1) super.sort(order);
  }

  public Object get(int index) {
    if (index >= 0 && index < size()) return elements[index];
    throw new IndexOutOfBoundsException("Index: " + index + (size() == 0 ? "" : ", Size: " + size()));
  }
}

class Reader implements Iterator<Object> {
  private Iterator<?> source;
  private String refusal;

  Reader(Iterator<?> source, String refusal) {
    this.source = source;
    this.refusal = refusal;
  }
  public boolean hasNext() { return source.hasNext(); }
  public Object next() { return source.next(); }
  public void remove() { throw new UnsupportedOperationException(refusal); }
}

// A view throws even at a change that would change nothing.
class CollectionView extends AbstractCollection<Object> implements Serializable {
  Collection<Object> source;

  CollectionView(Collection<Object> source) { this.source = Objects.requireNonNull(source); }
  static <T> T readOnly() { throw new UnsupportedOperationException(); }
  public int size() { return source.size(); }
  public boolean contains(Object element) { return source.contains(element); }
  public Iterator<Object> iterator() { return new Reader(source.iterator(), null); }
  public boolean addAll(Collection<?> others) { return readOnly(); }
  public boolean remove(Object element) { return readOnly(); }
  public boolean removeIf(Predicate<? super Object> filter) { return readOnly(); }
}

class SetView extends CollectionView implements Set<Object> {
  SetView(Collection<Object> source) { super(source); }
  public boolean equals(Object other) { return source.equals(other); }
  public int hashCode() { return source.hashCode(); }
}

class ListView extends AbstractList<Object> implements RandomAccess, Serializable {
  private List<Object> source;

  ListView(List<Object> source) { this.source = Objects.requireNonNull(source); }
  public int size() { return source.size(); }
  public Object get(int index) { return source.get(index); }
  public int indexOf(Object element) { return source.indexOf(element); }
  public int lastIndexOf(Object element) { return source.lastIndexOf(element); }
  public boolean contains(Object element) { return source.contains(element); }
  public Iterator<Object> iterator() { return new Reader(source.iterator(), null); }
  public List<Object> subList(int from, int to) { return new ListView(source.subList(from, to)); }
  public boolean addAll(Collection<?> others) { return CollectionView.readOnly(); }
  public boolean remove(Object element) { return CollectionView.readOnly(); }
  public boolean removeIf(Predicate<? super Object> filter) { return CollectionView.readOnly(); }
  public void replaceAll(UnaryOperator<Object> operator) { CollectionView.readOnly(); }
  public void sort(Comparator<? super Object> order) { CollectionView.readOnly(); }
}

class MapView extends AbstractMap<Object, Object> implements Serializable {
  private Map<Object, Object> source;

  MapView(Map<Object, Object> source) { this.source = Objects.requireNonNull(source); }
  public int size() { return source.size(); }
  public Object get(Object key) { return source.get(key); }
  public boolean containsKey(Object key) { return source.containsKey(key); }
  public boolean containsValue(Object value) { return source.containsValue(value); }
  public Object put(Object key, Object value) { return CollectionView.readOnly(); }
  public Object putIfAbsent(Object key, Object value) { return CollectionView.readOnly(); }
  public void putAll(Map<?, ?> others) { CollectionView.readOnly(); }
  public Object replace(Object key, Object value) { return CollectionView.readOnly(); }
  public Object remove(Object key) { return CollectionView.readOnly(); }
  public boolean remove(Object key, Object value) { return CollectionView.readOnly(); }
  public void clear() { CollectionView.readOnly(); }
  public Object compute(Object key, BiFunction<? super Object, ? super Object, ?> function) {
    return CollectionView.readOnly();
  }
  public Object computeIfPresent(Object key, BiFunction<? super Object, ? super Object, ?> function) {
    return CollectionView.readOnly();
  }
  public Object computeIfAbsent(Object key, Function<? super Object, ?> function) {
    return CollectionView.readOnly();
  }

  public Set<Map.Entry<Object, Object>> entrySet() {
    return (Set) new SetView((Set) source.entrySet()) {
      public Iterator<Object> iterator() {
        return new Reader(super.iterator(), null) {
          public Object next() {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) super.next();
            return new AbstractMap.SimpleEntry<Object, Object>(entry.getKey(), entry.getValue()) {
              public Object setValue(Object value) { return CollectionView.readOnly(); }
            };
          }
        };
      }
    };
  }
}
