// What bindings.cpp binds. Text goes in as UTF-8 bytes, and JSON comes out.

export interface Analysis {
  check(file: Uint8Array): string;
  explain(index: number, withDisplay: boolean): string;
  run(): string;
  delete(): void;
}

export interface Bindings {
  explain(second: Uint8Array, third: Uint8Array, context: Uint8Array, java: number): string;
  grid(context: Uint8Array, java: number): string;
  decode(bytes: Uint8Array): string;
  Analysis: new (source: Uint8Array, java: number, assume: Uint8Array[]) => Analysis;
}
