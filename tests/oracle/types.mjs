/** One spelling for a type. javac orders an intersection by when it first met each name, which has no meaning. */
export function canonicalType(type) {
  const levels = [[[""]]];
  const close = (level) => level.map((parts) => parts.sort().join("&")).join(",");
  const withoutObject = type.replaceAll("java.lang.Object & ", "");
  for (const token of withoutObject.match(/\? \w+ |[<>(),&]|[^<>(),&\s]+/g) ?? []) {
    if (token === "<" || token === "(") {
      levels.push([[""]]);
      continue;
    }
    const text = token === ">" || token === ")" ? `<${close(levels.pop())}>` : token;
    const level = levels.at(-1);
    const parts = level.at(-1);
    if (token === ",") level.push([""]);
    else if (token === "&") parts.push("");
    else if (token.startsWith("? ")) parts.splice(-1, 1, token, "");
    else parts.push(parts.pop() + text);
  }
  return close(levels[0]);
}
