// Installs the npm package outside the checkout, both ways, and uses it as its users do.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../browser/harness.mjs";
import { root } from "../support/paths.mjs";

const scratch = mkdtempSync(join(tmpdir(), "jternary npm "));
after(() => rmSync(scratch, { recursive: true, force: true }));

// `prepare` takes what is already built, since building again takes minutes.
const env = { ...process.env, JTERNARY_BUILT: join(root, "build"), npm_config_prefer_offline: "true" };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function install(name, spec) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", "--no-audit", "--no-fund", spec);
  return project;
}

/** A repository of the working tree, so that what is not yet committed is tested too. */
function snapshot() {
  const repository = join(scratch, "repository");
  for (const file of run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  )) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-qm",
    "Snapshot",
  );
  return repository;
}

async function serve(context, project) {
  const server = spawn(join(project, "node_modules/.bin/jternary-playground"), ["0"]);
  context.after(() => server.kill());
  const [line] = await once(server.stdout, "data");
  return /http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0];
}

const contentOf = (project) =>
  readdirSync(join(project, "node_modules/jternary"), { recursive: true }).sort();

const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", scratch).trim();
const project = install("from-tarball", join(scratch, tarball));

/** The manual's first example, and the results that its comments promise. */
const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(root, "docs/javascript.md"), "utf8"));
const promised = [...example.matchAll(/^console\.log.* \/\/ (.*)$/gm)]
  .map(([, result]) => `${result}\n`)
  .join("");

function assertExampleRuns(folder) {
  writeFileSync(join(folder, "example.js"), example);
  assert.match(promised, /65/);
  assert.equal(run(folder, "node", "example.js"), promised);
}

test("from npm pack, the manual's example runs in Node", () => assertExampleRuns(project));

test("from a git URL it is the same package", async (context) => {
  const fromGit = install("from-git", `git+${pathToFileURL(snapshot())}`);
  assert.deepEqual(contentOf(fromGit), contentOf(project));
  assertExampleRuns(fromGit);
  assert.equal((await fetch(await serve(context, fromGit))).status, 200);
});

test("the types accept the example and reject a wrong call", () => {
  const wrong = 'jternary.explain({ second: "int", third: "int", context: "shout" });';
  writeFileSync(join(project, "typed.ts"), `${example}\n// @ts-expect-error\n${wrong}\n`);
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "typed.ts"];
  const { stdout, status } = spawnSync(join(root, "node_modules/.bin/tsc"), options, {
    cwd: project,
    encoding: "utf8",
  });
  assert.deepEqual({ stdout, status }, { stdout: "", status: 0 });
});

test("it carries its licence and those of what it bundles", () => {
  const folder = join(project, "node_modules/jternary");
  assert.match(readFileSync(join(folder, "LICENSE"), "utf8"), /MIT/);
  const notices = readFileSync(join(folder, "build/package/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const work of [
    "Dear ImGui",
    "tree-sitter-java",
    "@codemirror/view",
    "Emscripten Authors",
    "Open Font License",
  ]) {
    assert.ok(notices.toLowerCase().includes(work.toLowerCase()), work);
  }
});

test("its command serves the site and nothing else", async (context) => {
  const address = new URL(await serve(context, project));
  const statusOf = async (path) =>
    (await once(get({ host: address.hostname, port: address.port, path }), "response"))[0].resume()
      .statusCode;
  assert.equal(await statusOf("/?query"), 200);
  for (const path of ["/missing", "/../node.js", "/%2e%2e/node.js", "/%", "/%00", "/assets"]) {
    assert.equal(await statusOf(path), 404, path);
  }
  const failure = (port) => {
    const { status, stderr } = spawnSync(join(project, "node_modules/.bin/jternary-playground"), [port], {
      encoding: "utf8",
    });
    return `${status} ${stderr}`;
  };
  assert.match(failure(address.port), /^2 jternary: port \d+ is in use/);
  assert.match(failure("http"), /^2 jternary: the port must be a number/);
});

test("in Chromium, the served playground and the API both work", async (context) => {
  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const address = await serve(context, project);
  await page.goto(`${address}#v=1&view=code`);
  await page.getByText("4 conditionals").first().waitFor();

  const folder = join(project, "node_modules/jternary/build/package");
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.route("**/package/*", (route) =>
    route.fulfill({ path: join(folder, route.request().url().split("/").at(-1)) }),
  );
  await page.goto(`${address}blank`);
  const type = await page.evaluate(async () => {
    const { load } = await import("/package/browser.js");
    return (await load()).explain({ second: "Integer", third: "Double" }).type;
  });
  assert.equal(type, "double");
});

test("it works under Vite's development server, in Vite's build, and under Vitest with jsdom", async (context) => {
  const app = join(scratch, "vite-app");
  cpSync(join(root, "tests/package/vite_app"), app, { recursive: true });
  run(app, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
  cpSync(join(project, "node_modules/jternary"), join(app, "node_modules/jternary"), { recursive: true });
  assert.match(run(app, "node_modules/.bin/vitest", "run", "--environment=jsdom", "--no-color"), /1 passed/);

  const vite = await import(pathToFileURL(join(app, "node_modules/vite/dist/node/index.js")));
  const address = { host: "127.0.0.1", port: 0 };
  const config = { root: app, logLevel: "error", server: address, preview: address };
  const browser = await launchChromium();
  context.after(() => browser.close());
  const assertAnswers = async (server) => {
    context.after(() => server.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    assert.equal(await page.locator("output:not(:empty)").textContent(), "double");
  };
  await assertAnswers(await (await vite.createServer(config)).listen());
  run(app, "env", "NODE_ENV=production", "node_modules/.bin/vite", "build");
  assert.ok(readdirSync(join(app, "dist/assets")).some((name) => name.endsWith(".wasm")));
  await assertAnswers(await vite.preview(config));
});

test("where a tool is missing, an install names it and its command, and leaves the system alone", () => {
  const shims = join(scratch, "shims");
  mkdirSync(shims);
  const shim = (name, script) => writeFileSync(join(shims, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  shim("dpkg-query", 'case "$3" in libfmt-dev | libgtest-dev) exit 1 ;; esac; printf installed');
  for (const name of ["apt-get", "sudo"]) shim(name, `touch "${shims}/called"; exit 1`);
  const { status, stderr } = spawnSync("npm", ["run", "prepare"], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, JTERNARY_BUILT: "", PATH: `${shims}:${process.env.PATH}` },
  });
  assert.equal(status, 1);
  assert.match(stderr, /: sudo apt-get install libfmt-dev\n/);
  assert.equal(existsSync(join(shims, "called")), false);
});
