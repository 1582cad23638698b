import { load } from "jternary";

document.querySelector("output").textContent = await load().then(
  (jternary) => jternary.explain({ second: "Integer", third: "Double" }).type,
  String,
);
