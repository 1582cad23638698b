// Maps in general, and the hashed maps and sets, which iterate in the JVM's order.
import java.util.*;
import java.util.function.*;

abstract class MapModel<K, V> implements Map<K, V> {
  protected static native void refuse(String name);

  static Map<?, ?> of(Object... keysAndValues) {
    Map<Object, Object> map = new NullHostileMap();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (map.put(Objects.requireNonNull(keysAndValues[i]), Objects.requireNonNull(keysAndValues[i + 1]))
          == null)
        continue;
      throw new IllegalArgumentException("duplicate key: " + keysAndValues[i]);
    }
    return Collections.unmodifiableMap(map);
  }

  static Map<?, ?> ofEntries(Map.Entry<?, ?>... entries) {
    List<Object> keysAndValues = new ArrayList<Object>();
    for (Map.Entry<?, ?> entry : entries) Collections.addAll(keysAndValues, entry.getKey(), entry.getValue());
    return of(keysAndValues.toArray());
  }

  static Map<?, ?> copyOf(Map<?, ?> source) {
    return ofEntries(source.entrySet().toArray(new Map.Entry<?, ?>[ 0 ]));
  }

  static Map.Entry<?, ?> entry(Object key, Object value) {
    return new AbstractMap.SimpleEntry<Object, Object>(
        Objects.requireNonNull(key), Objects.requireNonNull(value)) {
      public Object setValue(Object other) { throw new UnsupportedOperationException("not supported"); }
    };
  }

  // Where `compute` and its kin add a key.
  protected void putComputed(K key, V value) { put(key, value); }
  protected void beforeComputing() {}

  V getOrDefault(Object key, V other) {
    V value = get(key);
    return value != null || containsKey(key) ? value : other;
  }
  V putIfAbsent(K key, V value) {
    V old = get(key);
    return old != null ? old : put(key, value);
  }
  V replace(K key, V value) { return containsKey(key) ? put(key, value) : null; }
  V computeIfPresent(K key, BiFunction<K, V, V> function) {
    return get(key) == null ? null : update(key, function);
  }
  V compute(K key, BiFunction<K, V, V> function) {
    beforeComputing();
    return update(key, function);
  }
  void forEach(BiConsumer<K, V> action) {
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }
  void replaceAll(BiFunction<K, V, V> function) {
    entrySet().forEach(entry -> entry.setValue(function.apply(entry.getKey(), entry.getValue())));
  }

  boolean remove(Object key, Object value) {
    boolean isThere = containsKey(key) && Objects.equals(get(key), value);
    if (isThere) remove(key);
    return isThere;
  }

  V merge(K key, V value, BiFunction<V, V, V> function) {
    Objects.requireNonNull(value);
    return compute(key, (same, old) -> old == null ? value : function.apply(old, value));
  }

  V computeIfAbsent(K key, Function<K, V> function) {
    beforeComputing();
    V value = get(key);
    if (value != null) return value;
    int size = size();
    value = function.apply(key);
    if (size() != size) throw new ConcurrentModificationException();
    if (value != null) putComputed(key, value);
    return value;
  }

  private V update(K key, BiFunction<K, V, V> function) {
    int size = size();
    V value = function.apply(key, get(key));
    if (size() != size) throw new ConcurrentModificationException();
    if (value == null) remove(key);
    else putComputed(key, value);
    return value;
  }
}

class NullHostileMap extends LinkedHashMap<Object, Object> {
  public Object get(Object key) { return super.get(Objects.requireNonNull(key)); }
  public boolean containsKey(Object key) { return get(key) != null; }
  public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }
}

abstract class Map_EntryModel {
  static Comparator<Map.Entry<Comparable, ?>> comparingByKey() {
    return (a, b) -> a.getKey().compareTo(b.getKey());
  }
  static Comparator<Map.Entry<?, Comparable>> comparingByValue() {
    return (a, b) -> a.getValue().compareTo(b.getValue());
  }
  static Comparator<Map.Entry<?, ?>> comparingByKey(Comparator<Object> order) {
    return (a, b) -> order.compare(a.getKey(), b.getKey());
  }
  static Comparator<Map.Entry<?, ?>> comparingByValue(Comparator<Object> order) {
    return (a, b) -> order.compare(a.getValue(), b.getValue());
  }
}

class AbstractMap_SimpleEntryModel {
  private Object key, value;

  AbstractMap_SimpleEntryModel(Object key, Object value) {
    this.key = key;
    this.value = value;
  }
  Object getKey() { return key; }
  Object getValue() { return value; }
  Object setValue(Object other) {
    Object old = value;
    value = other;
    return old;
  }
  int hashCode() { return Objects.hashCode(key) ^ Objects.hashCode(value); }
  String toString() { return key + "=" + value; }

  boolean equals(Object other) {
    return other instanceof Map.Entry<?, ?> entry && Objects.equals(key, entry.getKey())
        && Objects.equals(value, entry.getValue());
  }
}

abstract class AbstractMapModel<K, V> implements Map<K, V> {
  boolean isEmpty() { return size() == 0; }
  boolean containsValue(Object value) { return values().contains(value); }
  void putAll(Map<K, V> source) {
    for (Map.Entry<K, V> entry : source.entrySet()) put(entry.getKey(), entry.getValue());
  }
  int hashCode() { return entrySet().hashCode(); }
  boolean equals(Object other) { return other instanceof Map<?, ?> map && map.entrySet().equals(entrySet()); }

  Set<K> keySet() {
    return new AbstractSet<K>() {
      public int size() { return AbstractMapModel.this.size(); }
      public boolean contains(Object key) { return containsKey(key); }
      public Iterator<K> iterator() { return parts(Map.Entry::getKey); }
      public void forEach(Consumer<? super K> action) {
        entrySet().forEach(entry -> action.accept(entry.getKey()));
      }
    };
  }

  Collection<V> values() {
    return new AbstractCollection<V>() {
      public int size() { return AbstractMapModel.this.size(); }
      public Iterator<V> iterator() { return parts(Map.Entry::getValue); }
      public void forEach(Consumer<? super V> action) {
        entrySet().forEach(entry -> action.accept(entry.getValue()));
      }
    };
  }

  private <T> Iterator<T> parts(Function<Map.Entry<K, V>, T> part) {
    Iterator<Map.Entry<K, V>> entries = entrySet().iterator();
    return new Iterator<T>() {
      public boolean hasNext() { return entries.hasNext(); }
      public T next() { return part.apply(entries.next()); }
      public void remove() { entries.remove(); }
    };
  }

  String toString() {
    StringJoiner joiner = new StringJoiner(", ", "{", "}");
    for (Map.Entry<K, V> entry : entrySet())
      joiner.add(shown(entry.getKey()) + "=" + shown(entry.getValue()));
    return joiner.toString();
  }

  private Object shown(Object part) { return part == this ? "(this Map)" : part; }
}

// The entries of a map that can say which one follows another.
abstract class Entries extends AbstractSet<Map.Entry<Object, Object>> {
  Map<Object, Object> map;

  Entries(Object map) { this.map = (Map<Object, Object>) map; }
  abstract int changes();
  // After null comes the first.
  abstract Node after(Node node);
  abstract void delete(Node node);
  void reportChange() { throw new ConcurrentModificationException(); }

  public int size() { return map.size(); }

  public boolean contains(Object other) {
    return other instanceof Map.Entry<?, ?> entry && map.containsKey(entry.getKey())
        && Objects.equals(map.get(entry.getKey()), entry.getValue());
  }

  public void forEach(Consumer<? super Map.Entry<Object, Object>> action) {
    int seen = changes();
    for (Map.Entry<Object, Object> entry : this) action.accept(entry);
    if (seen != changes()) reportChange();
  }

  public Iterator<Map.Entry<Object, Object>> iterator() {
    return new Iterator<Map.Entry<Object, Object>>() {
      Node last, next = after(null);
      int seen = changes();

      public boolean hasNext() { return next != null; }

      public Node next() {
        if (seen != changes()) reportChange();
        if (next == null) throw new NoSuchElementException();
        next = after(last = next);
        return last;
      }

      public void remove() {
        if (last == null) throw new IllegalStateException();
        if (seen != changes()) reportChange();
        delete(last);
        last = null;
        seen = changes();
      }
    };
  }
}

class Node extends AbstractMap.SimpleEntry<Object, Object> {
  // In a TreeMap, where it was last seen.
  int hash;
  Node nextInBucket, earlier, later;

  Node(Object key, Object value, int hash) {
    super(key, value);
    this.hash = hash;
  }
}

class HashMapModel extends MapModel<Object, Object> {
  private Node[] buckets = {};
  private int size, changes, firstCapacity = 16;
  // The JDK turns a crowded bucket into a tree, which changes the order.
  private boolean hasTree;
  private boolean hasCapacity;

  HashMapModel() {}
  HashMapModel(Map<Object, Object> source) { putAll(source); }

  HashMapModel(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
    reserve(capacity);
  }

  int size() { return size; }
  Object get(Object key) {
    Node node = find(key, hashOf(key));
    return node == null ? null : node.getValue();
  }
  boolean containsKey(Object key) { return find(key, hashOf(key)) != null; }
  Object put(Object key, Object value) { return insert(key, value, false); }
  Object remove(Object key) {
    Node node = find(key, hashOf(key));
    return node == null ? null : unlink(node);
  }
  void clear() {
    buckets = new Node[buckets.length];
    size = 0;
    changes++;
  }

  void putAll(Map<Object, Object> source) {
    int count = source.size();
    if (count > 0 && buckets.length == 0) {
      int wanted = (int) (count / 0.75f + 1);
      if (wanted > firstCapacity || !hasCapacity) reserve(wanted);
    }
    while (buckets.length > 0 && count > threshold()) grow();
    for (Map.Entry<Object, Object> entry : source.entrySet()) put(entry.getKey(), entry.getValue());
  }

  Set<Map.Entry<Object, Object>> entrySet() {
    return new Entries(this) {
      int changes() { return changes; }
      Node after(Node node) { return following(node); }
      void delete(Node node) { unlink(node); }
    };
  }

  protected void putComputed(Object key, Object value) { insert(key, value, true); }
  protected void beforeComputing() {
    if (buckets.length == 0 || size > threshold()) grow();
  }
  protected void added(Node node) {}
  protected void removed(Node node) {}

  protected Node following(Node node) {
    if (hasTree) refuse("the order of a hash table with more than 8 keys in one bucket");
    if (node != null && node.nextInBucket != null) return node.nextInBucket;
    for (int i = node == null ? 0 : bucketOf(node.hash) + 1; i < buckets.length; i++)
      if (buckets[i] != null) return buckets[i];
    return null;
  }

  private static int hashOf(Object key) {
    int hash = key == null ? 0 : key.hashCode();
    return hash ^ hash >>> 16;
  }
  private int bucketOf(int hash) { return hash & buckets.length - 1; }
  private int threshold() { return buckets.length * 3 / 4; }

  private void reserve(int capacity) {
    hasCapacity = true;
    for (firstCapacity = 1; firstCapacity < capacity && firstCapacity < 1 << 30;) firstCapacity *= 2;
  }

  private Node find(Object key, int hash) {
    Node node = size == 0 ? null : buckets[bucketOf(hash)];
    while (node != null && !(node.hash == hash && Objects.equals(key, node.getKey())))
      node = node.nextInBucket;
    return node;
  }

  // A computed key goes to the front of its bucket, and the table grows only at the next change.
  private Object insert(Object key, Object value, boolean isComputed) {
    int hash = hashOf(key), crowd = 0;
    Node node = find(key, hash), last = null;
    if (node != null) return node.setValue(value);
    if (buckets.length == 0) grow();
    int bucket = bucketOf(hash);
    for (Node other = buckets[bucket]; other != null; other = other.nextInBucket, crowd++) last = other;
    added(node = new Node(key, value, hash));
    if (isComputed) node.nextInBucket = buckets[bucket];
    if (isComputed || last == null) buckets[bucket] = node;
    else last.nextInBucket = node;
    if (crowd >= (isComputed ? 7 : 8)) {
      if (buckets.length < 64) grow();
      else hasTree = true;
    }
    changes++;
    if (++size > threshold() && !isComputed) grow();
    return null;
  }

  private Object unlink(Node node) {
    Node before = buckets[bucketOf(node.hash)];
    if (before == node) {
      buckets[bucketOf(node.hash)] = node.nextInBucket;
    } else {
      while (before.nextInBucket != node) before = before.nextInBucket;
      before.nextInBucket = node.nextInBucket;
    }
    removed(node);
    size--;
    changes++;
    return node.getValue();
  }

  // Each bucket splits in two, and its keys keep their order.
  private void grow() {
    Node[] old = buckets;
    buckets = new Node[old.length == 0 ? firstCapacity : 2 * old.length];
    Node[] tails = new Node[buckets.length];
    for (Node node : old) {
      while (node != null) {
        int bucket = bucketOf(node.hash);
        if (tails[bucket] == null) buckets[bucket] = node;
        else tails[bucket].nextInBucket = node;
        tails[bucket] = node;
        node = node.nextInBucket;
        tails[bucket].nextInBucket = null;
      }
    }
  }
}

class LinkedHashMapModel extends HashMapModel {
  private Node first, last;

  LinkedHashMapModel() {}
  LinkedHashMapModel(int capacity) { super(capacity); }
  LinkedHashMapModel(Map<Object, Object> source) { putAll(source); }
  void clear() {
    super.clear();
    first = last = null;
  }
  protected Node following(Node node) { return node == null ? first : node.later; }

  protected void added(Node node) {
    if (last == null) first = node;
    else last.later = node;
    node.earlier = last;
    last = node;
  }

  protected void removed(Node node) {
    if (node == first) first = node.later;
    else node.earlier.later = node.later;
    if (node == last) last = node.earlier;
    else node.later.earlier = node.earlier;
  }
}

// A sorted list of entries.
class TreeMapModel extends MapModel<Object, Object> {
  private List<Node> nodes = new ArrayList<Node>();
  private Comparator<Object> order;
  private int changes;

  TreeMapModel() {}
  TreeMapModel(Comparator<Object> order) { this.order = order; }
  TreeMapModel(Map<Object, Object> source) { putAll(source); }
  TreeMapModel(SortedMap<Object, Object> source) {
    order = source.comparator();
    putAll(source);
  }
  Comparator<Object> comparator() { return order; }
  int size() { return nodes.size(); }
  Object get(Object key) {
    Node node = at(search(key));
    return node == null ? null : node.getValue();
  }
  boolean containsKey(Object key) { return search(key) >= 0; }
  Object remove(Object key) {
    Node node = take(search(key));
    return node == null ? null : node.getValue();
  }
  void clear() {
    nodes.clear();
    changes++;
  }
  Object firstKey() { return requireEntry(firstEntry()).getKey(); }
  Object lastKey() { return requireEntry(lastEntry()).getKey(); }
  Map.Entry<?, ?> firstEntry() { return snapshot(at(0)); }
  Map.Entry<?, ?> lastEntry() { return snapshot(at(size() - 1)); }
  Map.Entry<?, ?> pollFirstEntry() { return snapshot(take(0)); }
  Map.Entry<?, ?> pollLastEntry() { return snapshot(take(size() - 1)); }
  Map.Entry<?, ?> lowerEntry(Object key) { return near(key, -1, -1); }
  Map.Entry<?, ?> floorEntry(Object key) { return near(key, 0, -1); }
  Map.Entry<?, ?> ceilingEntry(Object key) { return near(key, 0, 0); }
  Map.Entry<?, ?> higherEntry(Object key) { return near(key, 1, 0); }
  Object lowerKey(Object key) { return keyOf(lowerEntry(key)); }
  Object floorKey(Object key) { return keyOf(floorEntry(key)); }
  Object ceilingKey(Object key) { return keyOf(ceilingEntry(key)); }
  Object higherKey(Object key) { return keyOf(higherEntry(key)); }

  Object put(Object key, Object value) {
    int index = search(key);
    if (index >= 0) return at(index).setValue(value);
    if (isEmpty()) compare(key, key);
    nodes.add(~index, new Node(key, value, ~index));
    changes++;
    return null;
  }

  Set<Map.Entry<Object, Object>> entrySet() {
    return new Entries(this) {
      int changes() { return changes; }
      void delete(Node node) { take(node.hash); }

      Node after(Node node) {
        // Only a removal through the iterator can have moved it since.
        if (node != null && at(node.hash) != node) node.hash--;
        int index = node == null ? 0 : node.hash + 1;
        Node next = at(index);
        if (next != null) next.hash = index;
        return next;
      }
    };
  }

  protected static Object keyOf(Map.Entry<?, ?> entry) { return entry == null ? null : entry.getKey(); }
  private Node at(int index) { return index >= 0 && index < size() ? nodes.get(index) : null; }
  private int compare(Object a, Object b) {
    return order == null ? ((Comparable) a).compareTo(b) : order.compare(a, b);
  }

  private Node take(int index) {
    if (at(index) == null) return null;
    changes++;
    return nodes.remove(index);
  }

  private Map.Entry<?, ?> near(Object key, int stepIfFound, int stepIfMissing) {
    int index = isEmpty() ? -1 : search(key);
    return snapshot(at(index >= 0 ? index + stepIfFound : ~index + stepIfMissing));
  }

  private static Map.Entry<?, ?> snapshot(Node node) {
    return node == null ? null : new Node(node.getKey(), node.getValue(), 0) {
      public Object setValue(Object other) { throw new UnsupportedOperationException(); }
    };
  }

  private static Map.Entry<?, ?> requireEntry(Map.Entry<?, ?> entry) {
    if (entry == null) throw new NoSuchElementException();
    return entry;
  }

  // The key's index, or the complement of where it belongs.
  private int search(Object key) {
    if (order == null) Objects.requireNonNull((Comparable) key);
    int low = 0, high = size();
    while (low < high) {
      int middle = low + high >>> 1, sign = compare(key, nodes.get(middle).getKey());
      if (sign == 0) return middle;
      if (sign < 0) high = middle;
      else low = middle + 1;
    }
    return ~low;
  }
}

class EnumMapModel {
  private Map<Object, Object> tree = new TreeMap<Object, Object>();
  private Class<?> keyClass;

  EnumMapModel(Class<?> keyClass) { this.keyClass = keyClass; }
  int size() { return tree.size(); }
  boolean containsKey(Object key) { return keyClass.isInstance(key) && tree.containsKey(key); }
  Object get(Object key) { return containsKey(key) ? tree.get(key) : null; }
  Object put(Enum key, Object value) {
    key.ordinal();
    return tree.put(key, value);
  }
  Object remove(Object key) { return containsKey(key) ? tree.remove(key) : null; }
  void clear() { tree.clear(); }

  // The JDK's iterator goes on after a change, where the tree's would throw.
  Set<?> entrySet() {
    Entries sorted = (Entries) tree.entrySet();
    return new Entries(this) {
      int changes() { return sorted.changes(); }
      Node after(Node node) { return sorted.after(node); }
      void delete(Node node) { sorted.delete(node); }
      void reportChange() { MapModel.refuse("changing an EnumMap during an iteration"); }
    };
  }
}

abstract class SetModel {
  static Set<?> copyOf(Collection<?> source) { return of(new LinkedHashSet<Object>(source).toArray()); }

  static Set<?> of(Object... elements) {
    Map<Object, Object> map = new NullHostileMap();
    for (Object element : elements) {
      if (map.put(Objects.requireNonNull(element), element) != null)
        throw new IllegalArgumentException("duplicate element: " + element);
    }
    return Collections.unmodifiableSet(map.keySet());
  }
}

abstract class AbstractSetModel implements Set<Object> {
  // The keys of this map are the elements of a HashSet or a TreeSet.
  protected Map<Object, Object> backing;

  int size() { return backing.size(); }
  Iterator<Object> iterator() { return backing.keySet().iterator(); }
  boolean equals(Object other) {
    return other instanceof Set<?> set && set.size() == size() && holdsAll(set);
  }

  int hashCode() {
    int sum = 0;
    for (Object element : this) sum += Objects.hashCode(element);
    return sum;
  }

  // The smaller side is the one that is walked.
  boolean removeAll(Collection<?> others) {
    int before = size();
    if (before <= others.size()) return removeIf(others::contains);
    for (Object other : others) remove(other);
    return size() != before;
  }

  private boolean holdsAll(Set<?> others) {
    try {
      return containsAll(others);
    } catch (ClassCastException | NullPointerException unfit) {
      return false;
    }
  }
}

class HashSetModel extends AbstractSetModel {
  HashSetModel() { backing = new HashMap<Object, Object>(); }
  HashSetModel(int capacity) { backing = new HashMap<Object, Object>(capacity); }
  HashSetModel(Collection<Object> source) {
    this(Math.max((int) (source.size() / 0.75f) + 1, 16));
    addAll(source);
  }
  boolean contains(Object element) { return backing.containsKey(element); }
  boolean add(Object element) { return backing.put(element, "") == null; }
  boolean remove(Object element) { return backing.remove(element) != null; }
  void clear() { backing.clear(); }
}

class LinkedHashSetModel extends HashSetModel {
  LinkedHashSetModel() { backing = new LinkedHashMap<Object, Object>(); }
  LinkedHashSetModel(int capacity) { backing = new LinkedHashMap<Object, Object>(capacity); }
  LinkedHashSetModel(Collection<Object> source) {
    this();
    addAll(source);
  }
}

class TreeSetModel extends AbstractSetModel {
  private TreeMap<Object, Object> tree;

  TreeSetModel() { this((Comparator<Object>) null); }
  TreeSetModel(Comparator<Object> order) { backing = tree = new TreeMap<Object, Object>(order); }
  TreeSetModel(Collection<Object> source) {
    this();
    addAll(source);
  }
  TreeSetModel(SortedSet<Object> source) {
    this(source.comparator());
    addAll(source);
  }
  Comparator<?> comparator() { return tree.comparator(); }
  boolean contains(Object element) { return tree.containsKey(element); }
  boolean add(Object element) { return tree.put(element, "") == null; }
  boolean remove(Object element) { return tree.remove(element) != null; }
  void clear() { tree.clear(); }
  Object first() { return tree.firstKey(); }
  Object last() { return tree.lastKey(); }
  Object lower(Object element) { return tree.lowerKey(element); }
  Object floor(Object element) { return tree.floorKey(element); }
  Object ceiling(Object element) { return tree.ceilingKey(element); }
  Object higher(Object element) { return tree.higherKey(element); }
  Object pollFirst() { return TreeMapModel.keyOf(tree.pollFirstEntry()); }
  Object pollLast() { return TreeMapModel.keyOf(tree.pollLastEntry()); }
}
