import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Asks one javac, kept in this JVM, for the type of the conditional in each argument. It goes through them three
 * times, and prints the mean milliseconds of the last round.
 */
public class WarmJavac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  public static void main(String[] sources) throws IOException {
    long start = 0;
    for (int round = 0; round < 3; round++) {
      start = System.nanoTime();
      for (String source : sources) {
        if (typeOfConditional(source) == null) {
          throw new IllegalStateException("No type in " + source);
        }
      }
    }
    System.out.println((System.nanoTime() - start) / 1e6 / sources.length);
  }

  private static TypeMirror typeOfConditional(String source) throws IOException {
    var file = new SimpleJavaFileObject(URI.create("memory:///One.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
    var task = (JavacTask) COMPILER.getTask(null, FILES, null, List.of("-proc:none"), null, List.of(file));
    var unit = task.parse().iterator().next();
    task.analyze();
    return new TreePathScanner<TypeMirror, Void>() {
      @Override
      public TypeMirror visitConditionalExpression(ConditionalExpressionTree tree, Void unused) {
        return Trees.instance(task).getTypeMirror(getCurrentPath());
      }

      @Override
      public TypeMirror reduce(TypeMirror first, TypeMirror second) {
        return first == null ? second : first;
      }
    }.scan(unit, null);
  }
}
