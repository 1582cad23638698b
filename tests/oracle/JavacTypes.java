import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Prints javac's errors and its type for each conditional and call, in the format of tests/tools/type_conditionals.cpp,
 * and then the milliseconds that parsing and attribution took. The arguments are javac's options, and standard
 * input lists the files.
 */
public class JavacTypes {
  public static void main(String[] args) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().toList();
    var options = new ArrayList<>(List.of(args));
    if (!options.contains("-processorpath")) {
      options.add("-proc:none");
    }
    options.addAll(List.of("-nowarn", "-Xmaxerrs", "100000"));
    options.addAll(List.of("-XDshould-stop.ifNoError=ATTR", "-XDshould-stop.ifError=ATTR"));
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var task =
        (JavacTask) compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjectsFromStrings(paths));

    long start = System.nanoTime();
    var units = task.parse();
    task.analyze();
    long milliseconds = (System.nanoTime() - start) / 1_000_000;

    var out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    for (var problem : diagnostics.getDiagnostics()) {
      if (problem.getKind() == Diagnostic.Kind.ERROR) {
        String file = problem.getSource() == null ? "" : problem.getSource().getName();
        out.println(file + "\t" + problem.getLineNumber() + ":0\terror\t" + problem.getCode());
      }
    }
    for (CompilationUnitTree unit : units) {
      printConditionals(unit, out);
    }
    out.println("\t0:0\tmilliseconds\t" + milliseconds);
    out.flush();
  }

  private static void printConditionals(CompilationUnitTree unit, PrintWriter out) throws IOException {
    String text = unit.getSourceFile().getCharContent(true).toString();
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitConditionalExpression(ConditionalExpressionTree node, Void unused) {
        int position = ((JCTree) node).pos;
        // Those that Lombok generates are not in the text.
        if (position >= 0 && text.charAt(position) == '?') {
          print((JCTree) node, position, "type");
        }
        return super.visitConditionalExpression(node, unused);
      }

      @Override
      public Void visitMethodInvocation(MethodInvocationTree node, Void unused) {
        var call = (JCTree.JCMethodInvocation) node;
        // The type of VarHandle's and MethodHandle's calls is that of a cast around them.
        Symbol method = TreeInfo.symbol(call.meth);
        if (method != null && !method.owner.toString().matches("java.lang.invoke.(Var|Method)Handle")) {
          print(call, call.getEndPosition(((JCTree.JCCompilationUnit) unit).endPositions) - 1, "call");
        }
        return super.visitMethodInvocation(node, unused);
      }

      private void print(JCTree tree, int offset, String kind) {
        if (offset < 0) {
          return;
        }
        long line = unit.getLineMap().getLineNumber(offset);
        int column = text.codePointCount((int) unit.getLineMap().getStartPosition(line), offset) + 1;
        String place = unit.getSourceFile().getName() + "\t" + line + ":" + column;
        out.println(place + "\t" + kind + "\t" + spell(tree.type));
      }
    }.scan(unit, null);
  }

  /** As qualifiedTypeName in core/types/type_names.h spells a type. */
  private static String spell(Type type) {
    if (type == null || type.tsym == null || type.isErroneous()) {
      return "erroneous";
    }
    return switch (type.getKind()) {
      case NULL -> "null";
      case ARRAY -> {
        Type component = ((Type.ArrayType) type).elemtype;
        yield component.isCompound() ? "(" + spell(component) + ")[]" : spell(component) + "[]";
      }
      case TYPEVAR -> type instanceof Type.CapturedType ? spell(type.getUpperBound()) : type.tsym.name.toString();
      case WILDCARD -> wildcard((Type.WildcardType) type);
      case INTERSECTION -> ((Type.IntersectionClassType) type)
          .getExplicitComponents().stream().map(JavacTypes::spell).collect(Collectors.joining(" & "));
      case DECLARED, UNION -> classType((Type.ClassType) type);
      default -> type.tsym.name.toString();
    };
  }

  private static String wildcard(Type.WildcardType type) {
    String bound = type.getExtendsBound() == null ? "java.lang.Object" : spell(type.getExtendsBound());
    if (type.getSuperBound() != null) {
      return "? super " + spell(type.getSuperBound());
    }
    return bound.equals("java.lang.Object") ? "?" : "? extends " + bound;
  }

  private static String classType(Type.ClassType type) {
    if (type.isCompound()) {
      return type.tsym.type == type ? "erroneous" : spell(type.tsym.type);
    }
    if (type.tsym.name.isEmpty()) {
      var declared = (Type.ClassType) type.tsym.type;
      var interfaces = declared.interfaces_field;
      return "<anonymous " + spell(interfaces.isEmpty() ? declared.supertype_field : interfaces.head) + ">";
    }
    String packageName = type.tsym.packge().getQualifiedName().toString();
    String name = (packageName.isEmpty() ? "" : packageName + ".") + nameInPackage(type.tsym);
    if (type.getTypeArguments().isEmpty()) {
      return name;
    }
    return type.getTypeArguments().stream()
        .map(argument -> spell(argument instanceof Type.CapturedType captured ? captured.wildcard : argument))
        .collect(Collectors.joining(", ", name + "<", ">"));
  }

  private static String nameInPackage(Symbol symbol) {
    boolean isMember = symbol.owner instanceof Symbol.ClassSymbol && !symbol.owner.name.isEmpty();
    return (isMember ? nameInPackage(symbol.owner) + "." : "") + symbol.name;
  }
}
