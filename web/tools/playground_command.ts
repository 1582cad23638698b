#!/usr/bin/env node
// The npm package's command. The site lies beside it there.

import { fileURLToPath } from "node:url";
import { serveCommand } from "./static_server";

const USAGE = `Usage: jternary-playground [PORT]
Serves the jternary playground on loopback. The default port is 8080, or a free one if that is taken.`;

const [port, ...rest] = process.argv.slice(2);
if (port === "--help" || port === "-h") {
  console.log(USAGE);
} else if (rest.length > 0) {
  console.error("jternary: the only argument is a port. See --help");
  process.exitCode = 2;
} else {
  await serveCommand(fileURLToPath(new URL("site", import.meta.url)), port);
}
