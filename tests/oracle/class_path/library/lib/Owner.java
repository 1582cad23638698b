package lib;

public class Owner {
  public String id() { return null; }
}
