void main() {
  List<Integer> list = new ArrayList<>(List.of(2, 3));
  list.addFirst(1);
  list.addLast(4);
  IO.print(list.removeFirst() + " " + list.removeLast() + " ");
  IO.println(list.getFirst() + List.of(5, 6).getLast() + new LinkedList<>(list).getLast());
  IO.println();
  IO.println("abab".indexOf('b', 2, 4) + " " + "abab".indexOf("ba", 0, 2));
  IO.println(null);
  Collections.emptyList().getLast();
}
