// Each user agent also names those it descends from, so the order matters.
const BROWSERS = { Edge: /Edg\w*\//, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  Linux: /Linux/,
};

/** Enough for people to recognise their own device: "Firefox on Windows". */
export function describeDevice(userAgent: string | null): string {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (patterns) => Object.entries(patterns).find(([, pattern]) => pattern.test(userAgent ?? ""))?.[0] ?? [],
  );
  return names.join(" on ") || userAgent || "Unknown device";
}
