// The shapes that ui/playground/shell_json.cpp and core/explain's JSON write.

export type RichText = { text: string; code?: boolean }[];
export type Tone = "slate" | "teal" | "pink" | "green" | "blue" | "amber" | "violet" | "none";
export type Mark = "throws" | "value" | "class" | "rejected";
export type View = "grid" | "code" | "conversions" | "examples";

export interface Step {
  role: "fact" | "skipped" | "deciding" | "error";
  title: RichText;
  text: RichText;
  citations: { label: string; url: string }[];
  hasDiagram: boolean;
}

export interface Branch {
  type: string;
  value: string;
  hops: { conversion: string; type: string; value: string; throws: boolean }[];
  ending: { summary: RichText };
  ifElse: { summary: RichText };
  differsFromIfElse: boolean;
}

export interface Diagram {
  nodes: { label: string; role: "operand" | "between" | "meeting" | "above"; row: number }[];
  edges: { subtype: number; supertype: number }[];
}

export interface Fix {
  title: string;
  code: string;
  note: RichText;
}

/** The `display` member of an explanation's JSON. */
export interface Explanation {
  title: string;
  compiles: boolean;
  answer: RichText;
  code: string[];
  surprises: { text: RichText; happensNow: boolean }[];
  reassurance: RichText;
  steps: Step[];
  diagram: Diagram | null;
  branches: Branch[];
  fixes: Fix[];
  notes: RichText[];
}

export interface Field {
  name: string;
  label: string;
  value: string;
  placeholder: string;
  problem: string;
  applies: boolean;
  options: { value: string; label: string }[];
}

export interface Choice {
  id: string;
  label: string;
  fragment: string;
  isCurrent: boolean;
}

/** The keys of a link that the shell reads or sets, with their decoded values. */
export interface State {
  view: View;
  java: string;
  rule: string;
  step: string;
  code: string;
  assume: string;
  at: string;
  text: "0" | "1";
  embed: "0" | "1";
  theme: "system" | "light" | "dark";
}

export interface PageModel {
  fragment: string;
  state: State;
  edition: number;
  problems: string[];
  explanation: Explanation;
  fields: Field[];
  choices: Choice[];
  removals: Choice[];
  tableRevision: number;
  selection: { row: number; column: number } | null;
}

export interface LegendItem {
  id: string;
  label: string;
  description: string;
  tone: Tone;
  mark: Mark | null;
}

export interface TableCell {
  label: string;
  legendId: string;
  tone: Tone;
  marks: Mark[];
}

export interface Table {
  caption: string;
  rowTitle: string;
  columnTitle: string;
  headers: string[];
  cells: TableCell[];
  legend: LegendItem[];
}

export interface GalleryCard {
  group: string;
  title: string;
  summary: string;
  fragment: string;
  subject: string;
  result: string;
  tone: Tone;
}

export type Box = [x: number, y: number, width: number, height: number];

export interface Control {
  role: "button" | "toggle" | "link" | "field" | "grid" | "region";
  id: string;
  label: string;
  bounds: Box;
  clip: Box;
  isOn: boolean;
  isEnabled: boolean;
  url: string;
  field: Field | null;
}

export function plainText(text: RichText): string {
  return text.map((span) => span.text).join("");
}

export function hasTable(view: View): boolean {
  return view === "grid" || view === "conversions";
}
