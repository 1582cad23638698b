import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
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
 * Writes the tables that README.md describes: {@code java GenerateTables.java FOLDER}, on JDK 17.
 */
public class GenerateTables {
  private static final int OLDEST_RELEASE = 7;

  private final JavacTask current = compiler(List.of());
  private final Elements elements = current.getElements();
  private final Set<TypeElement> listed = new HashSet<>();
  private final Set<PackageElement> exported = new HashSet<>();
  private final Map<String, Integer> usesOfName = new HashMap<>();
  private final Map<String, Integer> releases = new HashMap<>();
  private TypeElement owner;

  public static void main(String[] args) throws IOException {
    var generator = new GenerateTables();
    generator.writeTable(Path.of(args[0]), List.of(generator.elements.getModuleElement("java.base")));
  }

  private static JavacTask compiler(List<String> options) {
    var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    // The first look-up makes the compiler load its modules.
    task.getElements().getTypeElement("java.lang.Object");
    return task;
  }

  private void writeTable(Path folder, List<ModuleElement> modules) throws IOException {
    Set<TypeElement> classes = new LinkedHashSet<>();
    for (ModuleElement module : modules) {
      for (var export : ElementFilter.exportsIn(module.getDirectives())) {
        if (export.getTargetModules() == null) {
          exported.add(export.getPackage());
          ElementFilter.typesIn(export.getPackage().getEnclosedElements()).forEach(type -> addIfVisible(type, classes));
        }
      }
    }
    findReleases(classes);
    write(folder.resolve("hierarchy.txt"), classes.stream().map(this::headerLine));
    write(folder.resolve("members.txt"), classes.stream().map(this::membersLine));
  }

  private static void write(Path file, Stream<String> lines) throws IOException {
    String heading = "# Generated; README.md describes the format.\n";
    Files.writeString(file, lines.sorted().collect(Collectors.joining("\n", heading, "\n")));
  }

  private void addIfVisible(TypeElement type, Set<TypeElement> classes) {
    if (isVisible(type)) {
      add(type, classes);
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(member -> addIfVisible(member, classes));
    }
  }

  /** With every class that its header mentions, hidden or not. */
  private void add(TypeElement type, Set<TypeElement> classes) {
    if (!listed.add(type)) {
      return;
    }
    classes.add(type);
    usesOfName.merge(nameOf(type), 1, Integer::sum);
    List<TypeMirror> mentioned = new ArrayList<>(supertypes(type));
    mentioned.add(((DeclaredType) type.asType()).getEnclosingType());
    mentioned.addAll(permitted(type));
    type.getTypeParameters().forEach(parameter -> mentioned.addAll(parameter.getBounds()));
    while (!mentioned.isEmpty()) {
      if (mentioned.remove(mentioned.size() - 1) instanceof DeclaredType declared) {
        add(elementOf(declared), classes);
        mentioned.addAll(declared.getTypeArguments());
      }
    }
  }

  // The release that added each class, supertype and member.

  private void findReleases(Set<TypeElement> classes) {
    List<String> names = classes.stream().map(TypeElement::toString).toList();
    Set<String> old = keysIn(compiler(List.of("--release", "" + OLDEST_RELEASE, "-Xlint:-options")), names);
    keysIn(current, names).stream().filter(key -> !old.contains(key)).forEach(key -> releases.put(key, OLDEST_RELEASE + 1));
  }

  private static Set<String> keysIn(JavacTask compiler, List<String> classNames) {
    Set<String> keys = new HashSet<>();
    for (String name : classNames) {
      TypeElement type = compiler.getElements().getTypeElement(name);
      if (type != null) {
        keys.add(name);
        addAncestorKeys(name, type, keys);
      }
    }
    return keys;
  }

  private static void addAncestorKeys(String name, TypeElement type, Set<String> keys) {
    for (TypeMirror supertype : supertypes(type)) {
      keys.add(name + "<" + elementOf(supertype));
      addAncestorKeys(name, elementOf(supertype), keys);
    }
  }

  /** Empty for what is as old as its class. */
  private String releaseWithin(TypeElement type, String key) {
    int release = releases.getOrDefault(key, 0);
    return release > releases.getOrDefault(type.toString(), 0) ? "" + release : "";
  }

  // The lines.

  private String headerLine(TypeElement type) {
    owner = type;
    var line = new StringBuilder(nameOf(type) + " " + elements.getPackageOf(type) + " " + flagsOfClass(type) + " ");
    line.append(typeParameters(type.getTypeParameters()));
    for (TypeMirror supertype : supertypes(type)) {
      boolean isInterface = elementOf(supertype).getKind().isInterface();
      line.append(isInterface ? releaseWithin(type, type + "<" + elementOf(supertype)) : "").append(spell(supertype));
    }
    permitted(type).forEach(subclass -> line.append(' ').append(reference(elementOf(subclass))));
    return line.toString().strip();
  }

  private String flagsOfClass(TypeElement type) {
    boolean isInner = ((DeclaredType) type.asType()).getEnclosingType().getKind() == TypeKind.DECLARED;
    // The descriptions of older releases leave out hidden classes, though they were there.
    Integer release = isPublic(type) ? releases.get(type.toString()) : null;
    return type.getKind().name().toLowerCase().charAt(0)
        + (has(type, Modifier.FINAL) || type.getKind() == ElementKind.ENUM ? "f" : "")
        + (has(type, Modifier.ABSTRACT) ? "b" : "")
        + (isPublic(type) ? "" : "h")
        + (isInner ? "n" : "")
        + (release == null ? "" : release);
  }

  private String membersLine(TypeElement type) {
    owner = type;
    List<? extends Element> visible = type.getEnclosedElements().stream().filter(GenerateTables::isVisible).toList();
    List<String> words = new ArrayList<>(List.of(elements.getPackageOf(type).toString(), nameOf(type)));
    ElementFilter.fieldsIn(visible).forEach(field -> words.add(field(field)));

    List<ExecutableElement> methods = new ArrayList<>(ElementFilter.constructorsIn(visible));
    methods.addAll(ElementFilter.methodsIn(visible));
    methods.sort(Comparator.<ExecutableElement, String>comparing(GenerateTables::simpleName).thenComparing(this::signature));
    String lastName = "<init>";
    for (ExecutableElement method : methods) {
      words.add(flagsOfMember(method) + (simpleName(method).equals(lastName) ? "" : simpleName(method)) + signature(method));
      lastName = simpleName(method);
    }
    return String.join(" ", words) + (words.size() == 2 ? " -" : "");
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
      return text.chars().mapToObj(GenerateTables::escaped).collect(Collectors.joining("", "\"", "\""));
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
    return unit <= ' ' || unit == '"' || unit == '\\' ? String.format("\\%03o", unit) : Character.toString(unit);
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
      case DECLARED -> classType((DeclaredType) type);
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
    TypeElement element = elementOf(type);
    if (!arguments.isEmpty()) {
      return "L" + reference(element) + joined(arguments, this::spell, "<", ">;");
    }
    return switch (element.toString()) {
      case "java.lang.Object" -> "o";
      case "java.lang.String" -> "t";
      default -> element.equals(owner) ? "@" : "L" + reference(element) + ";";
    };
  }

  private String reference(TypeElement type) {
    String name = nameOf(type).replace('.', '$');
    boolean isUnique = listed.contains(type) && usesOfName.get(nameOf(type)) == 1;
    return isUnique ? name : elements.getPackageOf(type).toString().replace('.', '/') + "/" + name;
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

  private String nameOf(TypeElement type) {
    return type.toString().substring(elements.getPackageOf(type).toString().length() + 1);
  }
}
