public class Main {
  sealed interface Coin {}
  record Heads() implements Coin {}
  record Tails() implements Coin {}
  record Toss(Coin coin) {}
  record Broken(int n) {
    public int n() { throw new IllegalStateException("no n"); }
  }

  public static void main(String[] args) {
    try {
      if (new Broken(1) instanceof Broken(int n)) System.out.println(n);
    } catch (MatchException e) {
      System.out.println(e.getMessage() + " / " + e.getCause().getMessage());
    }
    switch (new Toss(null)) {
      case Toss(Heads _) -> System.out.println("heads");
      case Toss(Tails _) -> System.out.println("tails");
    }
  }
}
