export type Tone = "neutral" | "info" | "pass" | "warn" | "fail";

export const TONE_CLASSES: Record<Tone, string> = {
  neutral: "border-line bg-sunken text-muted",
  info: "border-accent/20 bg-accent-soft text-accent",
  pass: "border-pass/20 bg-pass-soft text-pass",
  warn: "border-warn/20 bg-warn-soft text-warn",
  fail: "border-fail/20 bg-fail-soft text-fail",
};
