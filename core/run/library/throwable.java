// An exception without a model of its own hands its constructor's arguments to ThrowableModel.
import java.util.*;

class ThrowableModel {
  // The machine fills these three.
  protected String message;
  protected Throwable cause;
  private boolean isMessageUnknown;
  private List<Throwable> suppressed;
  private boolean hasCause;

  private static native void refuse(String name);

  ThrowableModel() {}
  ThrowableModel(String message) { this.message = message; }
  ThrowableModel(String message, Throwable cause) {
    this.message = message;
    initCause(cause);
  }

  ThrowableModel(Throwable cause) {
    initCause(cause);
    isMessageUnknown = cause != null && ((ThrowableModel) (Object) cause).isMessageUnknown;
    if (cause != null && !isMessageUnknown) message = cause.toString();
  }

  String getMessage() {
    if (isMessageUnknown) refuse("the message of this " + getClass().getSimpleName());
    return message;
  }

  String getLocalizedMessage() { return getMessage(); }
  Throwable getCause() { return cause; }

  Object initCause(Throwable cause) {
    if (hasCause) refuse("a second cause");
    hasCause = true;
    this.cause = cause;
    return this;
  }

  String toString() {
    String text = getLocalizedMessage();
    return getClass().getName() + (text == null ? "" : ": " + text);
  }

  void addSuppressed(Throwable other) {
    if ((Object) other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
    if (suppressed == null) suppressed = new ArrayList<>();
    suppressed.add(Objects.requireNonNull(other, "Cannot suppress a null exception."));
  }

  Throwable[] getSuppressed() {
    return suppressed == null ? new Throwable[0] : suppressed.toArray(new Throwable[0]);
  }
  void printStackTrace() { System.err.println(isMessageUnknown ? getClass().getName() : toString()); }
}

class AssertionErrorModel extends ThrowableModel {
  AssertionErrorModel() {}
  AssertionErrorModel(String message, Throwable cause) { super(message, cause); }

  <Any> AssertionErrorModel(Any detail) {
    message = String.valueOf(detail);
    if (detail instanceof Throwable) initCause((Throwable) detail);
  }
}

class ExceptionInInitializerErrorModel extends ThrowableModel {
  ExceptionInInitializerErrorModel(Throwable cause) { super(null, cause); }
}
