// Compares the releases' libraries, to find when each class, supertype and member came and went.
import { classIn, type DescribedClass, type Library } from "./describe";

export const oldestRelease = 7;
/** The last release that the older of the two JDKs describes. */
export const olderJdk = 17;
export const newestRelease = 25;

export const isHidden = (described: DescribedClass) => described.flags.includes("h");
const isClosed = (described: DescribedClass) =>
  described.flags.includes("f") || described.permitted.length > 0;

export function ancestorsIn(library: Library, name: string): string[] {
  const supertypes = library.get(name)?.supertypes ?? [];
  return [name, ...supertypes.flatMap((supertype) => ancestorsIn(library, classIn(supertype)))];
}

/** In each method, nothing means "as old as its class" or "still there". */
export class History {
  readonly newest: Library;
  private readonly supertypesByName = new Map<string, string[]>();

  /** By release, in rising order. */
  constructor(private readonly libraries: Map<number, Library>) {
    this.newest = libraries.get(newestRelease) ?? new Map();
  }

  private versionsOf(name: string): { release: number; library: Library; version: DescribedClass }[] {
    return [...this.libraries].flatMap(([release, library]) => {
      const version = library.get(name);
      return version ? [{ release, library, version }] : [];
    });
  }

  /** The first of the unbroken run of releases, up to the newest, in which something holds of a class. */
  private since(
    name: string,
    holds: (version: DescribedClass, library: Library, release: number) => boolean,
  ) {
    const versions = this.versionsOf(name);
    const last = versions
      .map(({ version, library, release }) => holds(version, library, release))
      .lastIndexOf(false);
    return last < 0 ? undefined : versions[last + 1]?.release;
  }

  added(described: DescribedClass): number | undefined {
    const first = this.versionsOf(described.name)[0]?.release ?? newestRelease;
    // The descriptions of past releases leave out hidden classes, though they were there.
    return first > (isHidden(described) ? olderJdk : oldestRelease) ? first : undefined;
  }

  /** When it became final or sealed. */
  closed(described: DescribedClass): number | undefined {
    return isClosed(described) && !isHidden(described) ? this.since(described.name, isClosed) : undefined;
  }

  /** A supertype that only stands between a class and its older supertypes counts as old. */
  gained(name: string, supertype: string): number | undefined {
    return this.since(name, (_, library) => {
      const had = new Set(ancestorsIn(library, name));
      return this.nearestPublicIn(library, supertype).every((ancestor) => had.has(ancestor));
    });
  }

  /** The class itself if the library has it, or else the same for each of its supertypes. */
  private nearestPublicIn(library: Library, name: string): string[] {
    const version = library.get(name);
    if (version && !isHidden(version)) return [name];
    const supertypes = this.newest.get(name)?.supertypes ?? [];
    return supertypes.flatMap((supertype) => this.nearestPublicIn(library, classIn(supertype)));
  }

  /** Its supertypes, and those that it once named itself and for a while had through no other. */
  supertypes(name: string): string[] {
    const known = this.supertypesByName.get(name);
    if (known) return known;
    const supertypes = [...(this.newest.get(name)?.supertypes ?? [])];
    this.supertypesByName.set(name, supertypes);
    for (const { release, version } of this.versionsOf(name)) {
      for (const former of version.supertypes) {
        if (supertypes.map(classIn).includes(classIn(former))) continue;
        const isKept = ancestorsIn(this.newest, name).includes(classIn(former));
        const isReached = () => this.ancestorsAsOf(release, name, supertypes).includes(classIn(former));
        if (isKept && !isReached()) supertypes.push(former);
      }
    }
    return supertypes;
  }

  private ancestorsAsOf(release: number, name: string, supertypes = this.supertypes(name)): string[] {
    const held = supertypes
      .map(classIn)
      .filter((supertype) => (this.gained(name, supertype) ?? 0) <= release);
    return [name, ...held.flatMap((supertype) => this.ancestorsAsOf(release, supertype))];
  }

  /** Of all releases. One whose signature changed is there in each form, and one that came back twice. */
  members(name: string): { text: string; added?: number; last?: number }[] {
    const versions = this.versionsOf(name).reverse();
    const spans: { text: string; first: number; last: number }[] = [];
    let open = new Map<string, (typeof spans)[number]>();
    for (const { release, version } of versions) {
      const later = open;
      open = new Map(
        version.members.map((text) => [text, later.get(text) ?? { text, first: 0, last: release }]),
      );
      for (const span of open.values()) {
        if (span.first === 0) spans.push(span);
        span.first = release;
      }
    }
    // Only previews come and go after the older JDK.
    const lasting = spans.filter(({ first, last }) => last === newestRelease || first <= olderJdk);
    return lasting.map(({ text, first, last }) => ({
      text,
      ...(first !== versions.at(-1)?.release && { added: first }),
      ...(last < newestRelease && { last }),
    }));
  }
}
