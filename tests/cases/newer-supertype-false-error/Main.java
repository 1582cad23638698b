public class Main {
  public static void main(String[] args) {
    AutoCloseable pool = args.length > 0 ? java.util.concurrent.Executors.newCachedThreadPool() : null;
    System.out.println("ok");
  }
}
