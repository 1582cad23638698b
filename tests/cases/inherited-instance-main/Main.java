public class Main extends Base {
  int count = 2;

  Main() { System.out.println("made"); }
  @Override int count() { return count; }
  private void main(String[] args) { System.out.println("private"); }
}

abstract class Base {
  abstract int count();
  protected void main() { System.out.println(count()); }
}
