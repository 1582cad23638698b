// serve FOLDER [PORT]

import { serveCommand } from "./static_server";

await serveCommand(process.argv[2] ?? "build/site", process.argv[3]);
