public class Main {
  static Number parse(String text) {
    // Both boxes are opened, and the long is widened to a double.
    return text.contains(".") ? Double.valueOf(text) : Long.valueOf(text);
  }

  public static void main(String[] args) {
    Number id = parse("9007199254740993");
    System.out.println(id.getClass().getSimpleName() + " " + id);
    System.out.println("read back as " + id.longValue());
  }
}
