import { expect, test } from "vitest";
import { publicUrlOf, readSettings, StartError } from "./settings.ts";

test("with nothing set, the site is private to this machine", () => {
  expect(readSettings({ PORT: "", SHOREBOOK_URL: " " })).toMatchObject({
    port: 3000,
    host: "127.0.0.1",
    url: undefined,
    signup: "invite",
    rateLimit: true,
    trustProxy: 0,
    smtp: undefined,
    oidc: undefined,
  });
});

test("reads what is set", () => {
  expect(
    readSettings({
      PORT: "8080",
      SHOREBOOK_URL: "https://Shorebook.example.com/",
      SHOREBOOK_RATE_LIMIT: "off",
      SHOREBOOK_TRUST_PROXY: "10.0.0.0/8, ::1",
      SHOREBOOK_SMTP_URL: "smtps://mail.example.com",
      SHOREBOOK_MAIL_FROM: "Shorebook <shorebook@example.com>",
    }),
  ).toMatchObject({
    port: 8080,
    url: "https://shorebook.example.com",
    rateLimit: false,
    trustProxy: ["10.0.0.0/8", "::1"],
    smtp: { url: "smtps://mail.example.com", from: "Shorebook <shorebook@example.com>" },
  });
});

test.each([
  ["PORT", "70000", "a whole number from 0 to 65535"],
  ["PORT", "3e3", "a whole number"],
  ["HOST", "http://example.com", "a host name or an IP address"],
  ["SHOREBOOK_URL", "example.com", "an http or https address"],
  ["SHOREBOOK_URL", "https://example.com/shorebook", "with no path"],
  ["SHOREBOOK_SIGNUP", "closed", "invite or open"],
  ["SHOREBOOK_RATE_LIMIT", "false", "on or off"],
  ["SHOREBOOK_TRUST_PROXY", "true", "the number of proxies"],
  ["SHOREBOOK_TRUST_PROXY", "10.0.0.0/33", "the number of proxies"],
  ["SHOREBOOK_POOL_SIZE", "1", "from 2 to 200"],
  ["SHOREBOOK_OIDC_ISSUER", "http://login.example.com", "https address"],
])("%s=%s is refused, with its name, its value and what is allowed", (name, value, allowed) => {
  const read = () => readSettings({ [name]: value });
  expect(read).toThrow(StartError);
  expect(read).toThrow(`${name} is "${value}", but must be`);
  expect(read).toThrow(allowed);
});

test("every fault is listed at once, and no password is repeated", () => {
  const env = { DATABASE_URL: "mysql://user:secret@db", SHOREBOOK_SMTP_URL: "imap://user:secret@mail" };
  expect(() => readSettings(env)).toThrow(
    new StartError(
      [
        "DATABASE_URL must look like postgresql://user:password@host:5432/database.",
        "SHOREBOOK_SMTP_URL must look like smtp://user:password@host:587 or smtps://user:password@host:465.",
        "SHOREBOOK_SMTP_URL is set, so SHOREBOOK_MAIL_FROM must be set too.",
      ].join("\n"),
    ),
  );
});

test.each([
  [{ host: "127.0.0.1", port: 3000 }, "http://127.0.0.1:3000"],
  [{ host: "0.0.0.0", port: 80 }, "http://localhost"],
  [{ host: "::1", port: 3000 }, "http://[::1]:3000"],
  [{ host: "0.0.0.0", port: 3000, url: "https://shorebook.example.com" }, "https://shorebook.example.com"],
])("the public address of %o is %s", (settings, url) => {
  expect(publicUrlOf(settings)).toBe(url);
});
