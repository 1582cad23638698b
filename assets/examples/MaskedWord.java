public class Main {
  public static void main(String[] args) {
    final int constantStar = '*';
    int star = '*';
    for (char letter : "java".toCharArray()) {
      // A constant that fits leaves the type at char. A variable promotes it to int.
      System.out.print(letter == 'a' ? constantStar : letter);
      System.out.print(" ");
      System.out.println(letter == 'a' ? star : letter);
    }
  }
}
