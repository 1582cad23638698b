// docs/findings/NAME.md is generated from the command. JTERNARY_UPDATE=1 writes the pages again.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/paths.mjs";
import { checkSource, findingsOf, jternary, withFixes } from "./command.mjs";

const folder = join(root, "docs/findings");
const { driver } = JSON.parse(jternary(["check", "--sarif", "-"], { input: "" }).stdout).runs[0].tool;
// These two are errors that are no conditional's.
const rules = driver.rules.filter(({ id }) => id !== "syntax" && id !== "compile");

function pageOf({ id, shortDescription, help, defaultConfiguration }) {
  const example = /```java\n(.*)\n```$/s.exec(help.markdown)[1];
  const findings = findingsOf(checkSource(example));
  assert.deepEqual(
    findings.map(({ rule }) => rule),
    [id],
    "the example has its finding, and no other",
  );
  const fixed = withFixes(example, findings);
  const afterFix = checkSource(fixed);
  assert.deepEqual([findingsOf(afterFix), afterFix.problems], [[], []], "the fixed example has none");
  return `<!-- Generated from core/findings/kinds by tests/cli/finding_pages.test.mjs. -->
# ${id}

**${defaultConfiguration.level}:** ${shortDescription.text}

${help.text}

## Example

\`\`\`java
${example}
\`\`\`

> ${findings[0].message}

## Fix

${findings[0].fix.title} (${findings[0].fix.applicability}):

\`\`\`java
${fixed}
\`\`\`

[All findings](../findings.md)
`;
}

for (const rule of rules) {
  test(`the page of ${rule.id} is current`, () => {
    const path = join(folder, `${rule.id}.md`);
    if (process.env.JTERNARY_UPDATE) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, pageOf(rule));
    }
    assert.equal(readFileSync(path, "utf8"), pageOf(rule));
    const row = `| [${rule.id}](findings/${rule.id}.md) | ${rule.defaultConfiguration.level} | ${rule.shortDescription.text} |`;
    assert.ok(
      readFileSync(join(root, "docs/findings.md"), "utf8").includes(row),
      `docs/findings.md lacks\n${row}`,
    );
  });
}

test("no finding has lost its name", () => {
  assert.deepEqual(readdirSync(folder).sort(), rules.map(({ id }) => `${id}.md`).sort());
});
