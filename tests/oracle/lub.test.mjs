import { describe, test } from "node:test";
import { conversionOf, lubOf, publicClasses, randomPairs } from "./library-types.mjs";
import { assertNone, differencesFromJava } from "./scenarios.mjs";

const seed = Number(process.env.JTERNARY_SEED ?? 4104);

describe("library types", { concurrency: 2 }, () => {
  for (const [java, count] of [
    [17, 3000],
    [11, 500],
    [7, 500],
  ]) {
    test(`lub of ${count} pairs is javac's in Java ${java}`, async () => {
      const pairs = randomPairs(seed, count, publicClasses(java));
      assertNone(await differencesFromJava(pairs.map((pair) => ({ ...lubOf(pair), java }))));
    });
  }

  test("javac's departures from the JLS are followed", async () => {
    assertNone(
      await differencesFromJava([
        lubOf(["java.util.concurrent.ScheduledFuture", "java.nio.file.FileVisitOption"]),
        lubOf(["Map<Integer, ? super Object>", "Map<Object, ? super Object>"]),
        lubOf(["HashSet<int[]>", "TreeSet<? extends int[]>"]),
        conversionOf("cast", ["EnumSet<?>", "AbstractSet<Long>"]),
        conversionOf("cast", ["Stack<? super CharSequence>", "Set<int[]>"]),
        conversionOf("cast", ["Stack<? super CharSequence>", "List<int[]>"]),
      ]),
    );
  });

  test("what later releases added, sealed or made final has no say in Java 17", async () => {
    assertNone(
      await differencesFromJava([
        lubOf(["List<String>", "Deque<String>"]),
        lubOf(["java.util.concurrent.ExecutorService", "InputStream"]),
        conversionOf("assign", ["java.util.concurrent.ExecutorService", "AutoCloseable"]),
        conversionOf("cast", ["java.net.InetAddress", "Runnable"]),
      ]),
    );
  });

  test("assignments and casts between them compile where javac's do", async () => {
    const classes = publicClasses(17);
    // javac 17 accepts casts of these that javac 25 rejects, so jdk25.test.mjs has them.
    const sealed = new Set(classes.filter((info) => info.isSealed).map((info) => info.name));
    const isSealed = (type) => sealed.has(type.replace(/[<[].*/, ""));
    const scenarios = randomPairs(seed + 1, 2000, classes).flatMap((pair) =>
      (pair.some(isSealed) ? ["assign"] : ["assign", "cast"]).map((kind) => conversionOf(kind, pair)),
    );
    assertNone(await differencesFromJava(scenarios));
  });
});
