import { isIP } from "node:net";
import { availableParallelism } from "node:os";
import { z } from "zod";
import { StartError } from "./start-error.ts";

export { StartError };

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export interface SmtpSettings {
  url: string;
  from: string;
}

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
  label: string;
}

export interface Settings {
  port: number;
  host: string;
  /** The public origin. Unset, it is the address that the server listens on. */
  url: string | undefined;
  dataDir: string | undefined;
  databaseUrl: string | undefined;
  signup: "invite" | "open";
  rateLimit: boolean;
  /** How many proxies stand in front, or their addresses: whose X-Forwarded-For to believe. */
  trustProxy: number | string[];
  poolSize: number;
  workers: number;
  logLevel: (typeof LOG_LEVELS)[number];
  smtp: SmtpSettings | undefined;
  oidc: OidcSettings | undefined;
}

function wholeNumber(least: number, most: number): z.ZodType<number> {
  return z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
      `must be a whole number from ${least} to ${most}`,
    )
    .transform(Number);
}

function choice<const Choices extends readonly string[]>(choices: Choices): z.ZodType<Choices[number]> {
  return z.enum(choices, `must be ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`);
}

function address(accepts: (url: URL) => boolean, expected: string): z.ZodString {
  return z.string().refine((text) => URL.canParse(text) && accepts(new URL(text)), expected);
}

const isWeb = (url: URL): boolean => url.protocol === "https:" || url.protocol === "http:";

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1\])$/.test(hostname);
}

function isAddressOrRange(text: string): boolean {
  const [, ip = "", bits] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  const version = isIP(ip);
  return version !== 0 && Number(bits ?? 0) <= (version === 4 ? 32 : 128);
}

const proxies = z
  .string()
  .transform((text) => (/^\d$/.test(text) ? Number(text) : text.split(",").map((part) => part.trim())))
  .refine(
    (value) => typeof value === "number" || value.every(isAddressOrRange),
    "must be the number of proxies in front (such as 1) or their addresses (such as 10.0.0.0/8)",
  );

const variables = z.object({
  PORT: wholeNumber(0, 65535).default(3000),
  HOST: z
    .string()
    .refine(
      (text) => isIP(text) !== 0 || /^[\w.-]+$/.test(text),
      "must be a host name or an IP address, such as 127.0.0.1 or 0.0.0.0",
    )
    .default("127.0.0.1"),
  SHOREBOOK_URL: address(
    (url) => isWeb(url) && url.href === `${url.origin}/`,
    "must be an http or https address with no path, such as https://shorebook.example.com",
  ).optional(),
  SHOREBOOK_DATA_DIR: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\/./, "must look like postgresql://user:password@host:5432/database")
    .optional(),
  SHOREBOOK_SIGNUP: choice(["invite", "open"]).default("invite"),
  SHOREBOOK_RATE_LIMIT: choice(["on", "off"]).default("on"),
  SHOREBOOK_TRUST_PROXY: proxies.default(0),
  SHOREBOOK_POOL_SIZE: wholeNumber(2, 200).default(10),
  // Two at least, so that one caller's long calculation always leaves a thread for the others.
  SHOREBOOK_WORKERS: wholeNumber(2, 64).default(() => Math.min(4, Math.max(2, availableParallelism() - 1))),
  SHOREBOOK_LOG_LEVEL: choice(LOG_LEVELS).default("info"),
  SHOREBOOK_SMTP_URL: address(
    (url) => /^smtps?:$/.test(url.protocol) && url.hostname !== "",
    "must look like smtp://user:password@host:587 or smtps://user:password@host:465",
  ).optional(),
  SHOREBOOK_MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
      "must be a mail address, such as Shorebook <shorebook@example.com>",
    )
    .optional(),
  SHOREBOOK_OIDC_ISSUER: address(
    (url) => url.protocol === "https:" || (isWeb(url) && isLoopback(url.hostname)),
    "must be the provider's https address, such as https://login.example.com",
  ).optional(),
  SHOREBOOK_OIDC_CLIENT_ID: z.string().optional(),
  SHOREBOOK_OIDC_CLIENT_SECRET: z.string().optional(),
  SHOREBOOK_OIDC_LABEL: z.string().default("Single sign-on"),
});

type Name = keyof z.infer<typeof variables>;

/** These may hold a password, so a message never repeats their value. */
const SECRET: readonly string[] = ["DATABASE_URL", "SHOREBOOK_SMTP_URL"] satisfies Name[];

const NEEDS: readonly (readonly [Name, Name])[] = [
  ["SHOREBOOK_SMTP_URL", "SHOREBOOK_MAIL_FROM"],
  ["SHOREBOOK_OIDC_ISSUER", "SHOREBOOK_OIDC_CLIENT_ID"],
  ["SHOREBOOK_OIDC_CLIENT_ID", "SHOREBOOK_OIDC_ISSUER"],
  ["SHOREBOOK_OIDC_CLIENT_SECRET", "SHOREBOOK_OIDC_ISSUER"],
];

/** Reads the settings, or throws a StartError with one sentence for each that is wrong. Empty means unset. */
export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()));
  const parsed = variables.safeParse(given);
  const problems = [
    ...(parsed.error?.issues ?? []).map(({ path, message }) => {
      const name = String(path[0]);
      return SECRET.includes(name) ? `${name} ${message}.` : `${name} is "${given[name]}", but ${message}.`;
    }),
    ...NEEDS.filter(([name, needed]) => given[name] && !given[needed]).map(
      ([name, needed]) => `${name} is set, so ${needed} must be set too.`,
    ),
  ];
  if (!parsed.success || problems.length > 0) throw new StartError(problems.join("\n"));

  const values = parsed.data;
  const { SHOREBOOK_SMTP_URL: smtpUrl, SHOREBOOK_MAIL_FROM: from } = values;
  const { SHOREBOOK_OIDC_ISSUER: issuer, SHOREBOOK_OIDC_CLIENT_ID: clientId } = values;
  const { SHOREBOOK_OIDC_CLIENT_SECRET: clientSecret, SHOREBOOK_OIDC_LABEL: label } = values;
  return {
    port: values.PORT,
    host: values.HOST,
    url: values.SHOREBOOK_URL && new URL(values.SHOREBOOK_URL).origin,
    dataDir: values.SHOREBOOK_DATA_DIR,
    databaseUrl: values.DATABASE_URL,
    signup: values.SHOREBOOK_SIGNUP,
    rateLimit: values.SHOREBOOK_RATE_LIMIT === "on",
    trustProxy: values.SHOREBOOK_TRUST_PROXY,
    poolSize: values.SHOREBOOK_POOL_SIZE,
    workers: values.SHOREBOOK_WORKERS,
    logLevel: values.SHOREBOOK_LOG_LEVEL,
    smtp: smtpUrl && from ? { url: smtpUrl, from } : undefined,
    oidc: issuer && clientId ? { issuer, clientId, clientSecret, label } : undefined,
  };
}

/** The origin that links in mail and invitations start with. */
export function publicUrlOf({ url, host, port }: Pick<Settings, "url" | "host" | "port">): string {
  if (url) return url;
  const name = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  return new URL(`http://${isIP(name) === 6 ? `[${name}]` : name}:${port}`).origin;
}
