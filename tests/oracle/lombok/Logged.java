@lombok.extern.slf4j.Slf4j
class Logged {
  void use(boolean c, org.slf4j.Marker marker, Exception failure) {
    log.trace(c ? "a" : null);
    log.debug("{}", c ? "a" : 1);
    log.info("{} {}", 1, c ? "a" : null);
    log.warn(marker, c ? "{} {} {}" : null, 1, 2, c ? "a" : null);
    log.error("failed", c ? failure : null);
    log.error(c ? marker : null, "failed", failure);
    var enabled = c ? log.isDebugEnabled() : log.isInfoEnabled(marker);
  }
}
