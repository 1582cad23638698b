package lib;

/** Newer than the class file of the same name. */
public class Owner {
  public Long id() { return null; }
}
