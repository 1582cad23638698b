// Seeded scenarios over all kinds of operand and context.
import { seededRandom } from "./java.mjs";
import { primitives, wrappers } from "./scenarios.mjs";

const literals = {
  byte: ["0", "-1", "127", "-128", "65"],
  short: ["0", "-1", "128", "32767", "-32768", "300"],
  char: ["'A'", "'\\0'", "'\\u00e9'", "'\\uffff'", "'0'", "'\\ud800'", "'\\''"],
  int: [
    "0",
    "-1",
    "65",
    "127",
    "128",
    "-129",
    "32768",
    "65535",
    "65536",
    "16777217",
    "0x80000000",
    "2147483647",
  ],
  long: [
    "0L",
    "-1L",
    "1L",
    "5000000000L",
    "9007199254740993L",
    "Long.MAX_VALUE",
    "Long.MIN_VALUE",
    "0x7fffffbfffffffffL",
  ],
  float: [
    "0.1f",
    "-0.0f",
    "1e10f",
    "3.99f",
    "Float.NaN",
    "Float.MAX_VALUE",
    "Float.MIN_VALUE",
    "Float.NEGATIVE_INFINITY",
  ],
  double: [
    "0.1",
    "-2.5",
    "1e20",
    "1e-50",
    "1e100",
    "300.7",
    "2e23",
    "0.001",
    "1e7",
    "Double.NaN",
    "Double.MIN_VALUE",
  ],
  boolean: ["true", "false"],
};
const rawReferences = [
  "Object",
  "String",
  "Number",
  "Comparable",
  "Serializable",
  "CharSequence",
  "List",
  "ArrayList",
];
const arrays = ["int[]", "char[]", "Object[]", "String[]", "Integer[]"];
const genericReferences = [
  ...[
    "List<String>",
    "List<Integer>",
    "List<?>",
    "List<? extends Number>",
    "List<? super Integer>",
    "Set<String>",
  ],
  ...[
    "ArrayList<String>",
    "Collection<String>",
    "Comparable<String>",
    "Comparable<Integer>",
    "Comparable<?>",
  ],
];
const heldByObject = [
  "1",
  "2.5",
  "'x'",
  "true",
  '"s"',
  "null",
  "(byte) 3",
  "7L",
  "new ArrayList<>()",
  "new int[2]",
];

export function randomScenarios(seed, count, java) {
  const { pick, chance, below } = seededRandom(seed);
  const references = [...rawReferences, ...arrays, ...(java > 4 ? genericReferences : [])];
  const type = () => pick(pick([primitives, primitives, wrappers, wrappers, references]));
  const numericType = () => pick(primitives.slice(0, 7));

  const integer = (depth) => {
    if (depth === 0 || chance(0.4)) return pick(literals[pick(["int", "int", "int", "char", "long"])]);
    const [left, right] = [integer(depth - 1), integer(depth - 1)];
    return pick([
      `${left} ${pick(["+", "-", "*", "&", "|", "^", "<<", ">>", ">>>"])} ${right}`,
      `(${left}) ${pick(["/", "%"])} ${pick(["7", "-1", "256"])}`,
      `${pick(["-", "~", "+"])}(${left})`,
      `(${pick(primitives.slice(0, 5))}) ${pick(literals[numericType()])}`,
      `((${left}) ${pick(["<", "==", ">="])} (${right}) ? ${left} : ${right})`,
    ]);
  };
  const constant = () =>
    pick([
      () => pick(literals.int),
      () => pick(literals[pick(primitives)]),
      () => integer(2),
      () => `${pick(literals.float)} ${pick(["+", "*", "/", "%"])} ${pick(literals[numericType()])}`,
      () => `"n" + ${pick(literals[pick(["char", "int", "boolean"])])}`,
    ])();
  const variable = () => {
    const declared = type();
    const content = primitives[wrappers.indexOf(declared)] ?? declared;
    if (declared === "Object" && java > 7) return `Object=${pick(heldByObject)}`;
    if (!primitives.includes(declared) && chance(0.2)) return `${declared}=null`;
    return literals[content] && chance(0.7) ? `${declared}=${pick(literals[content])}` : declared;
  };
  const operand = () => {
    if (chance(0.06)) return "null";
    if (chance(0.03)) return `(${pick(wrappers)}) null`;
    if (java > 7 && chance(0.02)) return "Serializable & Comparable<String>";
    const plain = chance(0.25) ? constant() : variable();
    return java > 4 && chance(0.1) ? `id(${plain})` : plain;
  };
  const overloads = () => {
    const byErasure = new Map();
    for (let left = 1 + below(5); left > 0; left--) {
      const parameter = (chance(0.25) ? "Object" : type()) + (java > 4 && chance(0.2) ? "..." : "");
      byErasure.set(parameter.replace(/<.*>/, "").replace("...", "[]"), parameter);
    }
    return [...byErasure.values()].join("|");
  };
  const target = () => (chance(0.2) ? "Object" : type());
  const contexts = [
    () => "alone",
    () => "print",
    () => "concat",
    () => `assign:${target()}`,
    () => `cast:${target()}`,
  ];
  const context = () => (chance(0.3) ? `call:${overloads()}` : pick(contexts)());
  return Array.from({ length: count }, () => ({
    second: operand(),
    third: operand(),
    context: context(),
    java,
  }));
}
