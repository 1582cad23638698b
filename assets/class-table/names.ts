// How the tables name classes.

/** In the order in which a name is looked up. Each is a folder of tables. */
export const parts = ["java.base", "java.sql", "others"] as const;
export type Part = (typeof parts)[number];

const lastSegment = (binaryName: string) => binaryName.slice(binaryName.lastIndexOf("/") + 1);
export const nameInPackage = (binaryName: string) => lastSegment(binaryName).replaceAll("$", ".");
export const packageOf = (binaryName: string) =>
  binaryName.slice(0, binaryName.lastIndexOf("/")).replaceAll("/", ".");

/** A class loses its package if it is the only one of its name in the first part that has the name. */
export function shortener(partOf: Map<string, Part>): (signature: string, owner: string) => string {
  const meanings = new Map<string, string[]>();
  for (const part of parts) {
    const taken = new Set(meanings.keys());
    for (const name of [...partOf.keys()].filter((name) => partOf.get(name) === part)) {
      const short = lastSegment(name);
      if (!taken.has(short)) meanings.set(short, [...(meanings.get(short) ?? []), name]);
    }
  }
  return (signature, owner) =>
    signature
      .replaceAll("L{java/lang/Object};", "o")
      .replaceAll("L{java/lang/String};", "t")
      .replaceAll(`L{${owner}};`, "@")
      .replace(/\{(.*?)\}/g, (_, name: string) =>
        meanings.get(lastSegment(name))?.join() === name ? lastSegment(name) : name,
      );
}
