// Collections in general, lists and deques.
import java.util.*;
import java.util.function.*;

abstract class IterableModel<E> implements Iterable<E> {
  void forEach(Consumer<E> action) {
    for (E element : this) action.accept(element);
  }
}

abstract class IteratorModel<E> implements Iterator<E> {
  void remove() { throw new UnsupportedOperationException("remove"); }
  void forEachRemaining(Consumer<E> action) {
    while (hasNext()) action.accept(next());
  }
}

abstract class CollectionModel<E> implements Collection<E> {
  Object[] toArray(IntFunction<Object[]> create) { return toArray(create.apply(0)); }

  boolean removeIf(Predicate<E> filter) {
    int before = size();
    for (Iterator<E> cursor = iterator(); cursor.hasNext();)
      if (filter.test(cursor.next())) cursor.remove();
    return size() != before;
  }
}

abstract class AbstractCollectionModel<E> implements Collection<E> {
  protected static native void refuse(String name);

  boolean isEmpty() { return size() == 0; }
  boolean add(E element) { throw new UnsupportedOperationException(); }
  boolean removeAll(Collection<?> others) { return removeIf(others::contains); }
  boolean retainAll(Collection<?> others) { return removeIf(element -> !others.contains(element)); }
  void clear() { removeIf(element -> true); }
  Object[] toArray() { return toArray(new Object[size()]); }

  boolean contains(Object wanted) {
    for (E element : this)
      if (Objects.equals(wanted, element)) return true;
    return false;
  }

  boolean containsAll(Collection<?> others) {
    for (Object other : others)
      if (!contains(other)) return false;
    return true;
  }

  boolean addAll(Collection<E> others) {
    boolean hasChanged = false;
    for (Object other : others.toArray()) hasChanged |= add((E) other);
    return hasChanged;
  }

  boolean remove(Object wanted) {
    for (Iterator<E> cursor = iterator(); cursor.hasNext();) {
      if (!Objects.equals(wanted, cursor.next())) continue;
      cursor.remove();
      return true;
    }
    return false;
  }

  Object[] toArray(Object[] array) {
    Object[] elements = new Object[size() + 1];
    int count = 0;
    for (E element : this) elements[count++] = element;
    if (array.length < count) array = Arrays.copyOf(array, count);
    System.arraycopy(elements, 0, array, 0, Math.min(array.length, count + 1));
    return array;
  }

  String toString() {
    StringJoiner joiner = new StringJoiner(", ", "[", "]");
    for (E element : this) joiner.add(element == (Object) this ? "(this Collection)" : "" + element);
    return joiner.toString();
  }
}

abstract class ListModel<E> implements List<E> {
  static List<?> of(Object... elements) { return copyOf(Arrays.asList(elements)); }

  static List<?> copyOf(Collection<?> source) {
    Object[] elements = source.toArray();
    for (Object element : elements) Objects.requireNonNull(element);
    return Collections.unmodifiableList(new ImmutableList(elements));
  }

  private int requireSize() {
    if (isEmpty()) throw new NoSuchElementException();
    return size();
  }

  E getFirst() {
    requireSize();
    return get(0);
  }

  E getLast() { return get(requireSize() - 1); }

  void replaceAll(UnaryOperator<E> operator) {
    for (int i = 0; i < size(); i++) set(i, operator.apply(get(i)));
  }

  void sort(Comparator<Object> order) {
    Object[] elements = toArray();
    Arrays.sort(elements, order);
    for (int i = 0; i < elements.length; i++) set(i, (E) elements[i]);
  }
}

class ImmutableList extends AbstractList<Object> {
  private Object[] elements;

  ImmutableList(Object[] elements) { this.elements = elements; }
  public int size() { return elements.length; }
  public int indexOf(Object wanted) { return super.indexOf(Objects.requireNonNull(wanted)); }
  public int lastIndexOf(Object wanted) { return super.lastIndexOf(Objects.requireNonNull(wanted)); }
  public boolean contains(Object wanted) { return indexOf(wanted) >= 0; }

  // The JDK has a class of its own for one or two elements.
  public Object get(int index) {
    if (index >= 0 && index < size() || size() == 0 || size() > 2) return elements[index];
    throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size());
  }
}

abstract class AbstractListModel<E> extends AbstractCollectionModel<E> implements List<E> {
  protected int modCount;

  protected int checkPosition(int index, int last) {
    if (index >= 0 && index <= last) return index;
    throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size());
  }

  E set(int index, E element) { throw new UnsupportedOperationException(); }
  void add(int index, E element) { throw new UnsupportedOperationException(); }
  E remove(int index) { throw new UnsupportedOperationException(); }
  boolean add(E element) {
    add(size(), element);
    return true;
  }
  Iterator<E> iterator() { return new ListCursor<E>(this, 0); }
  ListIterator<E> listIterator() { return new ListCursor<E>(this, 0); }
  ListIterator<E> listIterator(int index) { return new ListCursor<E>(this, checkPosition(index, size())); }
  boolean equals(Object other) {
    return other instanceof List && Arrays.equals(toArray(), ((List<?>) other).toArray());
  }
  int hashCode() { return Arrays.hashCode(toArray()); }

  boolean addAll(int index, Collection<E> others) {
    checkPosition(index, size());
    for (Object other : others.toArray()) add(index++, (E) other);
    return !others.isEmpty();
  }

  int indexOf(Object wanted) {
    for (int i = 0; i < size(); i++)
      if (Objects.equals(wanted, get(i))) return i;
    return -1;
  }

  int lastIndexOf(Object wanted) {
    int index = size() - 1;
    while (index >= 0 && !Objects.equals(wanted, get(index))) index--;
    return index;
  }

  List<E> subList(int from, int to) {
    if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
    if (to > size()) throw new IndexOutOfBoundsException("toIndex = " + to);
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    return new ListRange<E>(this, from, to - from);
  }
}

// Notices a change that did not go through it.
class ListWatch<E> {
  AbstractListModel<E> list;
  private int seen;

  ListWatch(AbstractListModel<E> list) {
    this.list = list;
    accept();
  }
  void accept() { seen = list.modCount; }

  AbstractListModel<E> unchanged() {
    if (seen != list.modCount) throw new ConcurrentModificationException();
    return list;
  }
}

class ListCursor<E> extends ListWatch<E> implements ListIterator<E> {
  private int next, last = -1;

  ListCursor(AbstractListModel<E> list, int next) {
    super(list);
    this.next = next;
  }
  public boolean hasNext() {
    return (Object) list instanceof LinkedList ? next < list.size() : next != list.size();
  }
  public boolean hasPrevious() { return next > 0; }
  public int nextIndex() { return next; }
  public int previousIndex() { return next - 1; }
  public E next() {
    E element = visit(next);
    next++;
    return element;
  }
  public E previous() {
    E element = visit(next - 1);
    next--;
    return element;
  }
  public void set(E element) { unchanged().set(current(), element); }
  public void add(E element) {
    unchanged().add(next++, element);
    last = -1;
    accept();
  }
  public void remove() {
    next = current();
    unchanged().remove(next);
    last = -1;
    accept();
  }

  private int current() {
    if (last < 0) throw new IllegalStateException();
    return last;
  }

  private E visit(int index) {
    if (index >= unchanged().size() || index < 0) throw new NoSuchElementException();
    return list.get(last = index);
  }
}

class ListRange<E> extends AbstractList<E> {
  private ListWatch<E> whole;
  private int offset, size;

  ListRange(AbstractListModel<E> list, int offset, int size) {
    whole = new ListWatch<E>(list);
    this.offset = offset;
    this.size = size;
  }

  public int size() {
    whole.unchanged();
    return size;
  }
  public E get(int index) { return whole.unchanged().get(offset + Objects.checkIndex(index, size)); }
  public E set(int index, E element) {
    return whole.unchanged().set(offset + Objects.checkIndex(index, size), element);
  }
  public E remove(int index) {
    return resized(-1, whole.unchanged().remove(offset + Objects.checkIndex(index, size)));
  }

  public void add(int index, E element) {
    whole.unchanged().add(
        offset + ((AbstractListModel<E>) (Object) this).checkPosition(index, size), element);
    resized(1, element);
  }

  private E resized(int change, E element) {
    size += change;
    modCount++;
    whole.accept();
    return element;
  }
}

class ArrayListModel<E> extends AbstractListModel<E> {
  private Object[] elements = {};
  private int size;

  ArrayListModel() {}
  ArrayListModel(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
  }
  ArrayListModel(Collection<E> source) {
    elements = source.toArray(new Object[0]);
    size = elements.length;
  }
  int size() { return size; }
  E get(int index) {
    return (E) elements[index >= 0 && index < size ? index : Objects.checkIndex(index, size)];
  }
  E set(int index, E element) {
    E old = get(index);
    elements[index] = element;
    return old;
  }
  void clear() {
    elements = new Object[size = 0];
    modCount++;
  }
  void ensureCapacity(int capacity) {}
  void trimToSize() {}
  void addFirst(E element) { add(0, element); }
  void addLast(E element) { add(size, element); }

  E removeFirst() {
    if (size == 0) throw new NoSuchElementException();
    return remove(0);
  }

  E removeLast() {
    if (size == 0) throw new NoSuchElementException();
    return remove(size - 1);
  }

  void add(int index, E element) {
    if (index != size) checkPosition(index, size);
    if (size == elements.length) elements = Arrays.copyOf(elements, size + size / 2 + 4);
    System.arraycopy(elements, index, elements, index + 1, size++ - index);
    elements[index] = element;
    modCount++;
  }

  E remove(int index) {
    E old = get(index);
    System.arraycopy(elements, index + 1, elements, index, --size - index);
    elements[size] = null;
    modCount++;
    return old;
  }

  // Unlike a loop, these test every element before they change or report anything.
  void forEach(Consumer<E> action) {
    ListWatch<E> watch = new ListWatch<E>(this);
    for (int i = 0; i < watch.unchanged().size(); i++) action.accept(get(i));
  }

  boolean removeIf(Predicate<E> filter) {
    List<E> kept = new ArrayList<E>();
    forEach(element -> {
      if (!filter.test(element)) kept.add(element);
    });
    if (kept.size() == size) return false;
    clear();
    addAll(kept);
    return true;
  }

  void sort(Comparator<Object> order) {
    Arrays.sort(elements, 0, size, order);
    modCount++;
  }
}

class LinkedListModel<E> extends AbstractListModel<E> {
  private List<E> elements = new ArrayList<E>();

  LinkedListModel() {}
  LinkedListModel(Collection<E> source) { elements.addAll(source); }
  int size() { return elements.size(); }
  E get(int index) { return elements.get(checkPosition(index, size() - 1)); }
  E set(int index, E element) { return elements.set(checkPosition(index, size() - 1), element); }
  void add(int index, E element) {
    elements.add(checkPosition(index, size()), element);
    modCount++;
  }
  E remove(int index) {
    checkPosition(index, size() - 1);
    modCount++;
    return elements.remove(index);
  }
  void addFirst(E element) { add(0, element); }
  void addLast(E element) { add(element); }
  E peekFirst() { return isEmpty() ? null : get(0); }
  E peekLast() { return isEmpty() ? null : get(size() - 1); }
  E pollFirst() { return isEmpty() ? null : remove(0); }
  E pollLast() { return isEmpty() ? null : remove(size() - 1); }
}

abstract class ArrayDequeModel<E> implements Deque<E> {
  private LinkedList<E> elements = new LinkedList<E>();

  ArrayDequeModel() {}
  ArrayDequeModel(int capacity) {}
  ArrayDequeModel(Collection<E> source) { addAll(source); }
  int size() { return elements.size(); }
  boolean add(E element) { return offerLast(element); }
  void addFirst(E element) { elements.addFirst(Objects.requireNonNull(element)); }
  void addLast(E element) { elements.addLast(Objects.requireNonNull(element)); }
  E peekFirst() { return elements.peekFirst(); }
  E peekLast() { return elements.peekLast(); }
  E pollFirst() { return elements.pollFirst(); }
  E pollLast() { return elements.pollLast(); }

  Iterator<E> iterator() {
    return new ListCursor<E>((AbstractListModel<E>) (Object) elements, 0) {
      AbstractListModel<E> unchanged() {
        hasNext();
        return list;
      }

      public boolean hasNext() {
        try {
          super.unchanged();
        } catch (ConcurrentModificationException changed) {
          AbstractCollectionModel.refuse("changing an ArrayDeque during an iteration");
        }
        return super.hasNext();
      }
    };
  }
}

abstract class DequeModel<E> implements Deque<E> {
  private void requireElement() {
    if (isEmpty()) throw new NoSuchElementException();
  }

  boolean offer(E element) { return offerLast(element); }
  boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }
  boolean offerLast(E element) {
    addLast(element);
    return true;
  }
  void push(E element) { addFirst(element); }
  E peek() { return peekFirst(); }
  E poll() { return pollFirst(); }
  E pop() { return removeFirst(); }
  E remove() { return removeFirst(); }
  E element() { return getFirst(); }
  E getFirst() {
    requireElement();
    return peekFirst();
  }
  E getLast() {
    requireElement();
    return peekLast();
  }
  E removeFirst() {
    requireElement();
    return pollFirst();
  }
  E removeLast() {
    requireElement();
    return pollLast();
  }
}
