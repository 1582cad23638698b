int first = say("instance field");
static int second = say("static field");
private final List<String> names = new ArrayList<>();
int unset;

record Point(int x) {}
class Counter { int next() { return ++unset; } }
static class Oops extends RuntimeException {}

static int say(String text) {
  System.out.println(text);
  return 1;
}

<T> T same(T value) { return value; }
public String toString() { return "this program"; }

void main() { System.out.println("the one with a parameter comes first"); }

void main(String[] args) {
  names.add("a" + new Counter().next() + same(this));
  Supplier<String> later = this::toString;
  System.out.println(names + later.get() + new Point(unset));
  throw new Oops();
}
