import type { Session } from "@shorebook/database";
import { requireAuthenticated } from "../../access/root-rules.ts";
import { notFound } from "../../platform/refusal.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { signUpMode } from "./admission.ts";
import { isLinkTo } from "./sign-on-links.ts";

const SignUpModeEnum = builder.enumType("SignUpMode", {
  description: "Who may create an account.",
  values: {
    OPEN: { description: "Anyone." },
    FIRST_ACCOUNT: { description: "Whoever comes first, as the site has no account yet." },
    INVITATION: { description: "Only someone with an invitation." },
  },
});

const SiteType = builder.objectRef<object>("Site").implement({
  description: "How this site lets people in.",
  fields: (t) => ({
    signUp: t.field({
      type: SignUpModeEnum,
      description: "Who may create an account now.",
      resolve: (_site, _args, { prisma, settings }) => signUpMode(prisma, settings),
    }),
    mailEnabled: t.boolean({
      description: "Whether the site sends mail, such as invitations and password reset links.",
      resolve: (_site, _args, { mail }) => mail.enabled,
    }),
    singleSignOn: t.string({
      nullable: true,
      description: "The name of the OpenID Connect provider, or null if there is none.",
      resolve: (_site, _args, { settings }) => settings.oidc?.label,
    }),
  }),
});

const SignInType = builder.objectRef<Session>("SignIn").implement({
  description: "A browser or script in which the caller is signed in.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "Names it to `signInEnd`." }),
    createdAt: t.expose("createdAt", { type: "DateTime", description: "When it began." }),
    lastActiveAt: t.expose("updatedAt", {
      type: "DateTime",
      description: "When it was last used, to within ten minutes.",
    }),
    ipAddress: t.string({
      nullable: true,
      description: "The network address that it began from.",
      resolve: ({ ipAddress }) => ipAddress || null,
    }),
    userAgent: t.string({
      nullable: true,
      description: "What the browser or script called itself.",
      resolve: ({ userAgent }) => userAgent || null,
    }),
    current: t.boolean({
      description: "Whether it is the one making this request.",
      resolve: ({ id }, _args, { caller }) => caller.kind === "person" && caller.sessionId === id,
    }),
  }),
});

const SignInMethodEnum = builder.enumType("SignInMethod", {
  description: "A way to sign in.",
  values: {
    PASSWORD: { value: "credential", description: "A mail address and a password." },
    SINGLE_SIGN_ON: { value: "oidc", description: "The site's OpenID Connect provider." },
  } as const,
});

builder.queryFields((t) => ({
  site: t.field({
    type: SiteType,
    description: "What the sign-in pages need to know. Anyone may ask.",
    extensions: { access: "public" },
    resolve: () => ({}),
  }),
  signIns: t.field({
    type: [SignInType],
    description: "Where the caller is signed in, the most recently used first.",
    extensions: { access: "person" },
    resolve: (_root, _args, { prisma, caller }) =>
      prisma.session.findMany({
        where: { userId: requireAuthenticated(caller).userId, expiresAt: { gt: new Date() } },
        orderBy: { updatedAt: "desc" },
      }),
  }),
  signInMethods: t.field({
    type: [SignInMethodEnum],
    description: "The ways in which the caller can sign in.",
    extensions: { access: "person" },
    async resolve(_root, _args, { prisma, caller, signOnIssuer }) {
      const accounts = await prisma.account.findMany({
        where: { userId: requireAuthenticated(caller).userId },
      });
      const issuer = await signOnIssuer();
      const has = {
        credential: accounts.some(({ providerId }) => providerId === "credential"),
        oidc: issuer !== undefined && accounts.some((account) => isLinkTo(issuer, account)),
      };
      return (["credential", "oidc"] as const).filter((method) => has[method]);
    },
  }),
}));

defineMutation("signInEnd", {
  description: "Ends one of the caller's own sign-ins.",
  access: "person",
  input: (t) => ({ id: t.id({ required: true, description: "The sign-in to end." }) }),
  outputs: {},
  async perform({ tx, caller }, { id }) {
    const { count } = await tx.session.deleteMany({ where: { id, userId: caller.userId } });
    if (count === 0) throw notFound("id", "sign-in");
    return {};
  },
});
