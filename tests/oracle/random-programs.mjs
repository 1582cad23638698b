// Random programs of nested conditionals, operators, casts and constants. Most compile; some do not, on purpose.

const literals = {
  byte: ["(byte) 0", "(byte) 1", "(byte) -128", "(byte) 127", "Byte.MAX_VALUE"],
  short: ["(short) 0", "(short) -1", "(short) 300", "Short.MIN_VALUE"],
  char: ["'A'", "'0'", "'z'", "(char) 65535", "'\\u00e9'"],
  int: "0 1 2 -1 7 33 65 127 128 -129 1000 32768 65535 65536 16777217 0x7fffffff -2147483648 017".split(" "),
  long: ["0L", "1L", "-3L", "128L", "4294967297L", "9007199254740993L", "Long.MIN_VALUE"],
  float: ["0f", "-0.0f", "1.5f", "0.1f", "3e9f", "Float.NaN"],
  double: ["0.0", "2.0", "-2.75", "0.1", "1e19", "Double.NEGATIVE_INFINITY"],
  boolean: ["true", "false"],
};
const wrappers = {
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
};
const primitives = Object.keys(literals);
const primitivesOf = {
  integral: ["byte", "short", "char", "int", "int", "long"],
  numeric: ["byte", "short", "char", "int", "int", "long", "float", "double"],
  boolean: ["boolean"],
};

/** `show` tells the static type by its overload, and a fraction by its bits. */
export const sharedMembers = [
  ...primitives.map((type) => {
    const value = { float: "Float.floatToIntBits(x)", double: "Double.doubleToLongBits(x)", char: "+x" }[
      type
    ];
    return `static void show(${type} x) { System.out.println("${type} " + ${value ?? "x"}); }`;
  }),
  'static void show(Object x) { System.out.println(x == null ? "null" : x.getClass().getSimpleName() + " " + x.hashCode()); }',
  "static <T> T same(T x) { return x; }",
  'static int noted(int x) { System.out.print("<" + x + ">"); return x; }',
].join(" ");

class Writer {
  declarations = [];

  constructor(random, release) {
    this.random = random;
    this.release = release;
  }

  /** Declares a new local: a constant, a plain variable or a box that may be null. */
  variable(type, forms = ["final", "plain", "plain", "boxed", "boxed"]) {
    const { pick, chance } = this.random;
    const form = pick(forms);
    const value = form === "boxed" && chance(0.12) ? "null" : pick(literals[type]);
    const declared = { final: `final ${type}`, plain: type, boxed: wrappers[type] }[form];
    const name = `v${this.declarations.length}`;
    this.declarations.push(`${declared} ${name} = ${value};`);
    return name;
  }

  leaf(kind) {
    const { pick, chance } = this.random;
    if (kind === "any") return pick(['"s"', "null", "(Object) 1", "(Number) 2.5", "(String) null"]);
    const type = pick(primitivesOf[kind]);
    if (chance(0.05)) return `same(${pick(literals[type])})`;
    if (chance(0.05) && kind !== "boolean") return `noted(${pick(literals.int)})`;
    return chance(0.45) ? pick(literals[type]) : this.variable(type);
  }

  conditional(kind, depth, condition = this.expression("boolean", depth - 2)) {
    const { chance } = this.random;
    const operand = () => {
      if (chance(0.04)) return "null";
      return depth > 1 && chance(0.25) ? this.conditional(kind, depth - 1) : this.expression(kind, depth - 1);
    };
    return `${condition} ? ${operand()} : ${operand()}`;
  }

  expression(wanted, depth) {
    const { pick, chance } = this.random;
    const strays = chance(wanted === "any" ? 0.7 : 0.006);
    const kind = strays ? pick(["integral", "numeric", "numeric", "boolean"]) : wanted;
    if (depth <= 0 || chance(0.25)) return this.leaf(kind);
    if (chance(0.35)) return `(${this.conditional(kind, depth)})`;
    const of = (operandKind) => this.expression(operandKind, depth - 1);
    const binary = (operators, operandKind) => () =>
      `(${of(operandKind)} ${pick(operators.split(" "))} ${of(operandKind)})`;
    const changed = () => this.variable(pick(primitivesOf[kind]), ["plain", "plain", "boxed"]);
    const arithmetic = [
      binary("+ - * / %", kind),
      () => `(${pick(["-", "+"])} ${of(kind)})`,
      () => `(${pick(primitivesOf[kind])}) ${chance(0.8) ? `+ ${of("numeric")}` : of("numeric")}`,
      () => pick([`${changed()}++`, `--${changed()}`]),
    ];
    const forms = {
      integral: [...arithmetic, binary("& | ^ << >> >>>", kind), () => `(~ ${of(kind)})`],
      numeric: [...arithmetic, () => of("integral")],
      boolean: [
        binary("< <= > >= == !=", "numeric"),
        binary("&& || & | ^ ==", kind),
        () => `!${of(kind)}`,
        () => `((Object) (${of("any")}) instanceof ${pick(Object.values(wrappers))})`,
      ],
      any: [() => `("" + ${of("integral")})`, () => `(Object) (${of("any")})`],
    };
    return pick(forms[kind])();
  }

  /** A statement that uses the conditional on `c`, and shows what came of it. */
  use() {
    const { pick, chance, below } = this.random;
    const kind = pick(["integral", "integral", "numeric", "numeric", "boolean", "any"]);
    const whole = this.conditional(kind, 1 + below(4), "c");
    const type = pick(primitivesOf[kind] ?? primitives);
    const roomy = { integral: ["long", "float", "int"], numeric: ["double", "Number"], boolean: ["boolean"] }[
      kind
    ];
    const target = chance(0.25) ? pick([type, wrappers[type]]) : pick(["Object", ...(roomy ?? [])]);
    const operator = pick(
      { boolean: ["&", "|", "^"], integral: ["+", "*", "%", ">>", "^"] }[kind] ?? ["+", "-", "/"],
    );
    return pick([
      () => `show(${whole});`,
      () => `show((${whole}));`,
      () => (this.release >= 10 ? `var r = ${whole}; show(r);` : `show(${whole});`),
      () => `${target} r = ${whole}; show(r);`,
      () => `${target} r = ${whole}; show(r);`,
      () => `${target}[] r = {${whole}}; show(r[0]);`,
      () => `show((${chance(0.5) ? type : target}) (${whole}));`,
      () => `${type} r = ${pick(literals[type])}; r ${operator}= ${whole}; show(r);`,
      () => `System.out.println("=" + (${whole}));`,
    ])();
  }
}

/** One line for runCases. It prints what it throws, message and all. */
export function randomCase(random, index, release) {
  const writer = new Writer(random, release);
  const use = writer.use();
  const body = `${writer.declarations.join(" ")} try { ${use} } catch (RuntimeException e) { System.out.println(e); }`;
  return `static void case${index}(boolean c) { ${body} }`;
}
