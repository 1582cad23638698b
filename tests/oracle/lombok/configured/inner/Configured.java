package configured.inner;

@lombok.Data
@lombok.Builder
@lombok.extern.java.Log
class Configured {
  private Integer m_size;
  private boolean m_open;
  private Long m_xAxis;

  void use(boolean c) {
    var a = c ? setSize(1).getSize() : 0L;
    var b = c ? getOpen() : null;
    var d = c ? getxAxis() : 0;
    var e = c ? LOGGER.getName() : null;
    var f = c ? builder().size(c ? 1 : null) : null;
  }
}
