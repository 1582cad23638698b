import java.util.HashSet;
import java.util.Set;

public class Main {
  public static void main(String[] args) {
    // Keeps the last three ports. Or does it?
    Set<Short> recent = new HashSet<>();
    for (short port = 8080; port < 8086; port++) {
      recent.add(port);
      Short oldest = (short) (port - 3);
      // Short against int gives int, which is boxed to an Integer. No Short equals that.
      recent.remove(recent.size() > 3 ? oldest : port - 100);
    }
    System.out.println(recent.size() + " ports: " + recent);
  }
}
