// Files that are imported `with { type: "text" }`.

declare module "*.java" {
  const text: string;
  export default text;
}

declare module "*.inline.css" {
  const text: string;
  export default text;
}
