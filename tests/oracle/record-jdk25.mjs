// Records javac 25's verdicts for jdk25.test.mjs. Run it with JDK 25 first on the PATH.
import { writeFileSync } from "node:fs";
import { seededRandom } from "./java.mjs";
import { conversionOf, lubOf, publicClasses, randomPairs } from "./library-types.mjs";
import { askEngine, runInJava } from "./scenarios.mjs";

function sealedCasts(classes, count) {
  const { pick, chance } = seededRandom(5161);
  const sealed = classes.filter((info) => info.isSealed).map((info) => info.name);
  const open = ["Runnable", "Comparable", "Serializable", "Number", "Record", "Enum", "javax.crypto.Cipher"];
  return Array.from({ length: count }, () => {
    const first = pick(sealed);
    const neighbours = classes.filter((info) => first.startsWith(info.packageName));
    const pair = [first, chance(0.4) ? pick(open) : pick(neighbours).name];
    const suffix = chance(0.2) ? "[]" : "";
    return conversionOf(
      "cast",
      (chance(0.5) ? pair : pair.reverse()).map((type) => type + suffix),
    );
  });
}

const known = [
  lubOf(["List<String>", "Deque<String>"]),
  lubOf(["LinkedHashMap<String, Long>", "TreeMap<String, Long>"]),
  lubOf(["LinkedHashSet<String>", "ArrayList<String>"]),
  conversionOf("assign", ["java.util.concurrent.ExecutorService", "AutoCloseable"]),
  conversionOf("cast", ["java.net.InetAddress", "Runnable"]),
  conversionOf("cast", ["java.lang.constant.ConstantDesc", "javax.crypto.Cipher"]),
  conversionOf("cast", ["java.lang.constant.ClassDesc", "Runnable"]),
  conversionOf("cast", ["java.lang.constant.ClassDesc[]", "Runnable[]"]),
];
const isOfClassFiles = (info) => info.packageName.startsWith("java.lang.classfile");
const batches = {
  25: [
    ...known,
    ...sealedCasts(publicClasses(25, ["others"]).filter(isOfClassFiles), 200),
    ...sealedCasts(publicClasses(25), 100),
    ...randomPairs(25, 150, publicClasses(25)).map(lubOf),
    ...randomPairs(26, 150, publicClasses(25, ["others"])).map(lubOf),
  ],
  21: known,
  20: known,
  17: [...known, ...sealedCasts(publicClasses(17), 60)],
};

const lines = [];
for (const [java, batch] of Object.entries(batches)) {
  const scenarios = batch.map((scenario) => ({ ...scenario, java: Number(java) }));
  const verdicts = await runInJava(
    scenarios,
    askEngine(scenarios),
    (second, third) => `c ? ${second} : ${third}`,
  );
  scenarios.forEach(({ second, third, context = "alone" }, index) => {
    const { error, type } = verdicts[index];
    lines.push([java, second, third, context, error ? "error" : type].join("\t"));
  });
}
writeFileSync(new URL("jdk25.tsv", import.meta.url), `${lines.join("\n")}\n`);
