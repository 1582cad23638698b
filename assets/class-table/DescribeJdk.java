import com.sun.source.util.JavacTask;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/**
 * Prints what this JDK's compiler knows of a release's library, for describe.ts.
 *
 * <p>With the argument {@code modules}: a line for each module, with its name, the modules that it requires
 * transitively and its exported packages. With a release: a line for each class of the packages that standard input
 * lists. Fields are separated by tabs, and a class is named as {@code {java/util/Map$Entry}}.
 */
public class DescribeJdk {
  private static final int FIRST_RELEASE_WITH_VECTORS = 16;

  private final Elements elements;
  private final Set<PackageElement> exported = new HashSet<>();
  private final Set<TypeElement> classes = new LinkedHashSet<>();

  private DescribeJdk(int release) {
    List<String> options = new ArrayList<>(List.of("-Xlint:none"));
    if (release != Runtime.version().feature()) {
      options.addAll(List.of("--release", "" + release));
    }
    if (release >= FIRST_RELEASE_WITH_VECTORS) {
      options.addAll(List.of("--add-modules", "jdk.incubator.vector"));
    }
    var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, ignored -> {}, options, null, null);
    elements = task.getElements();
    // The first look-up makes the compiler load its modules.
    elements.getTypeElement("java.lang.Object");
  }

  public static void main(String[] args) {
    Stream<String> lines = args[0].equals("modules")
        ? ModuleFinder.ofSystem().findAll().stream().map(ModuleReference::descriptor).map(DescribeJdk::moduleLine)
        : new DescribeJdk(Integer.parseInt(args[0]))
            .classLines(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().toList());
    System.out.println(lines.sorted().collect(Collectors.joining("\n")));
  }

  private static String moduleLine(ModuleDescriptor module) {
    var required = module.requires().stream()
        .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
        .map(ModuleDescriptor.Requires::name);
    var packages =
        module.exports().stream().filter(export -> !export.isQualified()).map(ModuleDescriptor.Exports::source);
    return String.join("\t", module.name(), words(required.sorted()), words(packages.sorted()));
  }

  private Stream<String> classLines(List<String> packageNames) {
    packageNames.forEach(name -> exported.addAll(elements.getAllPackageElements(name)));
    exported.forEach(found -> ElementFilter.typesIn(found.getEnclosedElements()).forEach(this::addIfVisible));
    return classes.stream().map(this::classLine);
  }

  private void addIfVisible(TypeElement type) {
    if (isVisible(type)) {
      add(type);
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addIfVisible);
    }
  }

  /** With every class that its header mentions, hidden or not. */
  private void add(TypeElement type) {
    if (!classes.add(type)) {
      return;
    }
    List<TypeMirror> mentioned = new ArrayList<>(supertypes(type));
    mentioned.add(((DeclaredType) type.asType()).getEnclosingType());
    mentioned.addAll(permitted(type));
    type.getTypeParameters().forEach(parameter -> mentioned.addAll(parameter.getBounds()));
    while (!mentioned.isEmpty()) {
      TypeMirror next = mentioned.remove(mentioned.size() - 1);
      // The description of an older release may name a hidden class that it leaves out.
      if (next.getKind() == TypeKind.DECLARED) {
        add(elementOf(next));
        mentioned.addAll(((DeclaredType) next).getTypeArguments());
      }
    }
  }

  private String classLine(TypeElement type) {
    List<? extends Element> visible = type.getEnclosedElements().stream().filter(DescribeJdk::isVisible).toList();
    List<String> members = new ArrayList<>();
    type.getRecordComponents().forEach(component -> members.add("%" + simpleName(component) + ":"));
    ElementFilter.fieldsIn(visible).forEach(field -> members.add(field(field)));
    ElementFilter.constructorsIn(visible).forEach(constructor -> members.add(method(constructor)));
    ElementFilter.methodsIn(visible).forEach(method -> members.add(method(method)));
    return String.join(
        "\t",
        reference(type),
        flagsOfClass(type),
        typeParameters(type.getTypeParameters()),
        words(supertypes(type).stream().map(this::spell)),
        words(permitted(type).stream().map(subclass -> reference(elementOf(subclass)))),
        words(members.stream()));
  }

  private String flagsOfClass(TypeElement type) {
    boolean isInner = ((DeclaredType) type.asType()).getEnclosingType().getKind() == TypeKind.DECLARED;
    return type.getKind().name().toLowerCase().charAt(0)
        + (has(type, Modifier.FINAL) || type.getKind() == ElementKind.ENUM ? "f" : "")
        + (has(type, Modifier.ABSTRACT) ? "b" : "")
        + (isPublic(type) ? "" : "h")
        + (isInner ? "n" : "");
  }

  private String method(ExecutableElement method) {
    boolean isConstructor = method.getKind() == ElementKind.CONSTRUCTOR;
    return flagsOfMember(method) + (isConstructor ? "" : simpleName(method)) + signature(method);
  }

  private String flagsOfMember(Element member) {
    return (has(member, Modifier.STATIC) ? "!" : "")
        + (has(member, Modifier.PROTECTED) ? "#" : "")
        + (has(member, Modifier.ABSTRACT) ? "~" : "")
        + (has(member, Modifier.FINAL) && member.getKind() == ElementKind.FIELD ? "^" : "")
        + (member instanceof ExecutableElement method && method.isVarArgs() ? "*" : "");
  }

  private String field(VariableElement field) {
    String text = flagsOfMember(field) + simpleName(field) + ":" + spell(field.asType());
    return field.getConstantValue() == null ? text : text + "=" + value(field.getConstantValue());
  }

  private static String value(Object constant) {
    if (constant instanceof String text) {
      return text.chars().mapToObj(DescribeJdk::escaped).collect(Collectors.joining("", "\"", "\""));
    }
    if (constant instanceof Float || constant instanceof Double) {
      return Long.toString(Double.doubleToLongBits(((Number) constant).doubleValue()));
    }
    if (constant instanceof Boolean truth) {
      return truth ? "1" : "0";
    }
    return constant instanceof Character character ? Integer.toString(character) : constant.toString();
  }

  private static String escaped(int unit) {
    if (unit > '~') {
      return String.format("\\u%04x", unit);
    }
    return unit <= ' ' || unit == '"' || unit == '{' || unit == '\\' ? String.format("\\%03o", unit) : Character.toString(unit);
  }

  // Signatures (JVMS 4.7.9.1).

  private String signature(ExecutableElement method) {
    return typeParameters(method.getTypeParameters())
        + joined(method.getParameters(), parameter -> spell(parameter.asType()), "(", ")")
        + spell(method.getReturnType());
  }

  private String typeParameters(List<? extends TypeParameterElement> parameters) {
    Function<TypeParameterElement, String> declaration =
        parameter -> simpleName(parameter) + joined(parameter.getBounds(), bound -> ":" + spell(bound), "", "");
    return parameters.isEmpty() ? "" : joined(parameters, declaration, "<", ">");
  }

  private String spell(TypeMirror type) {
    return switch (type.getKind()) {
      case LONG -> "J";
      case BOOLEAN -> "Z";
      case BYTE, SHORT, CHAR, INT, FLOAT, DOUBLE, VOID -> type.getKind().name().substring(0, 1);
      case ARRAY -> "[" + spell(((ArrayType) type).getComponentType());
      case WILDCARD -> wildcard((WildcardType) type);
      case DECLARED, ERROR -> classType((DeclaredType) type);
      default -> "T" + type + ";";
    };
  }

  private String wildcard(WildcardType wildcard) {
    if (wildcard.getExtendsBound() != null) {
      return "+" + spell(wildcard.getExtendsBound());
    }
    return wildcard.getSuperBound() == null ? "*" : "-" + spell(wildcard.getSuperBound());
  }

  private String classType(DeclaredType type) {
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeMirror level = type; level instanceof DeclaredType declared; level = declared.getEnclosingType()) {
      arguments.addAll(0, declared.getTypeArguments());
    }
    return "L" + reference(elementOf(type)) + (arguments.isEmpty() ? ";" : joined(arguments, this::spell, "<", ">;"));
  }

  private String reference(TypeElement type) {
    return "{" + elements.getBinaryName(type).toString().replace('.', '/') + "}";
  }

  private static String words(Stream<String> words) {
    return words.collect(Collectors.joining(" "));
  }

  private static <T> String joined(List<? extends T> items, Function<T, String> spell, String open, String close) {
    return items.stream().map(spell).collect(Collectors.joining("", open, close));
  }

  // Elements.

  private static List<TypeMirror> supertypes(TypeElement type) {
    List<TypeMirror> all = new ArrayList<>(type.getInterfaces());
    TypeMirror superclass = type.getSuperclass();
    if (superclass.getKind() == TypeKind.DECLARED && !superclass.toString().equals("java.lang.Object")) {
      all.add(0, superclass);
    }
    return all;
  }

  // An enum's only subclasses are its constants' bodies, so it counts as final.
  private static List<? extends TypeMirror> permitted(TypeElement type) {
    return type.getKind() == ElementKind.ENUM ? List.of() : type.getPermittedSubclasses();
  }

  private boolean isPublic(TypeElement type) {
    return has(type, Modifier.PUBLIC)
        && exported.contains(elements.getPackageOf(type))
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  private static boolean isVisible(Element element) {
    return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED);
  }

  private static TypeElement elementOf(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  private static String simpleName(Element element) {
    return element.getSimpleName().toString();
  }
}
