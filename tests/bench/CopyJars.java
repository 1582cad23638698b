import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Arguments: a folder and a count. Writes libNNN.jar from the classes of org/example/libXXX, with that package renamed. */
public class CopyJars {
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Map<String, String> classes = new TreeMap<>();
    try (var files = Files.list(folder.resolve("org/example/libXXX"))) {
      for (Path file : files.toList()) {
        classes.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    for (int index = 0; index < Integer.parseInt(args[1]); index++) {
      String name = String.format("lib%03d", index);
      try (var jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(name + ".jar"))))) {
        jar.setLevel(Deflater.BEST_SPEED);
        for (var entry : classes.entrySet()) {
          jar.putNextEntry(new ZipEntry(entry.getKey().replace("libXXX", name)));
          jar.write(entry.getValue().replace("libXXX", name).getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
  }
}
