/** Emscripten's loader for bindings.cpp, which the bundler puts in. */
declare module "jternary:engine" {
  export default function create(options: object): Promise<import("./bindings").Bindings>;
}
