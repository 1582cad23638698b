import static lib.Shapes.*;

import lib.*;

class User extends Shapes<Integer> {
  void constants(boolean c) {
    var a = c ? 'a' : SMALL;
    var b = c ? 'a' : LARGE;
    var d = c ? 'a' : COMPUTED;
    var e = c ? (byte) 1 : LETTER - 200;
    var f = c ? (byte) 1 : (int) (WIDE >> 35) + (int) (HALF * 100 + THIRD * 3);
    var g = c ? (byte) 1 : YES && TEXT == "é\0€😀" ? 1 : 1000;
  }

  void members(boolean c, Shapes<Long> shapes, Sized<Double> sized) throws Exception {
    var a = c ? shapes.get(0) : kept;
    var b = c ? shapes.stream().findFirst().get() : 0;
    var d = c ? shapes.new Cursor<String>(c ? "a" : null).both() : null;
    var e = c ? shapes.accept(value -> c ? value : 0.5f) : null;
    var f = c ? max(1, 2, 3) : max('a');
    var g = c ? pick(1) : pick("a");
    var h = c ? sized.value() : sized.size();
    var i = c ? Kind.ROUND : java.time.DayOfWeek.MONDAY;
    var j = c ? shapes : new java.util.ArrayList<Long>();
    var k = c ? owner().id() : 0;
    Cursor<Byte> cursor = null;
    var l = c ? cursor.both() : null;
  }

  Object rejected(Figure figure) {
    return (Runnable) figure;
  }
}
