const STORAGE_KEY = "jternary.theme";
export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** The reader's choice for this visit, in case the browser refuses to store it. */
let chosen: string | null = null;

function storedTheme(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

function systemTheme(): string {
  return prefersDark.matches ? "dark" : "light";
}

export function isDark(): boolean {
  return document.documentElement.dataset.theme === "dark";
}

/** A link's theme wins over the reader's choice, and that over the system's. */
export function applyTheme(linkTheme: string): void {
  const theme = linkTheme === "system" ? (chosen ?? storedTheme() ?? systemTheme()) : linkTheme;
  if (document.documentElement.dataset.theme !== theme) document.documentElement.dataset.theme = theme;
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseOtherTheme(): void {
  const theme = isDark() ? "light" : "dark";
  chosen = theme === systemTheme() ? null : theme;
  try {
    if (chosen) localStorage.setItem(STORAGE_KEY, chosen);
    else localStorage.removeItem(STORAGE_KEY);
  } catch {
    // The choice then lasts for this visit.
  }
}
