// The JVM lists the constants of the wrapper classes, and each must be an operand with that type and value.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runPrograms } from "./java.mjs";
import { askEngine, assertNone, wrappers } from "./scenarios.mjs";

const LISTER = `public class Main {
    public static void main(String[] args) throws Exception {
        for (Class<?> wrapper : new Class<?>[] {${wrappers.map((name) => `${name}.class`).join(", ")}}) {
            for (java.lang.reflect.Field field : wrapper.getFields()) {
                if (!field.getType().isPrimitive()) continue;
                System.out.println(wrapper.getSimpleName() + "." + field.getName() + " " + field.getType() + " " + field.getDouble(null));
            }
        }
    }
}`;

test("every constant of a wrapper class is an operand", async () => {
  const [{ output, error }] = await runPrograms([LISTER]);
  assert.equal(error, undefined);
  const constants = output
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  assert.ok(constants.length > 100);
  const answers = askEngine(
    constants.map(([name]) => ({ second: name, third: name, context: "cast:double" })),
  );
  assertNone(
    constants.flatMap(([name, type, value], index) => {
      const got = [answers[index].type, Number(answers[index].whenTrue.text)];
      return got[0] === type && Object.is(got[1], Number(value))
        ? []
        : [`${name}: ${got}, not ${type},${value}`];
    }),
  );
});
