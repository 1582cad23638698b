import { load } from "jternary";
import { expect, test } from "vitest";

test("text and bytes reach the engine", async () => {
  const jternary = await load();
  expect(document.body).toBeTruthy();
  expect(jternary.explain({ second: "Integer", third: "Double" }).type).toBe("double");
  expect(jternary.check("c ? a : 1", { assume: ["a=Long"] }).conditionals[0].type).toBe("long");
  const bytes = new TextEncoder().encode("é");
  expect([jternary.decode(bytes), jternary.decode(bytes.buffer)]).toEqual(["é", "é"]);
});
