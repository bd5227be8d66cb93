import { builder } from "../../toolkit/graphql/builder.ts";

export const Standing = builder.enumType("Standing", {
  description: "Whether a token or a link still works.",
  values: {
    ACTIVE: { description: "It works." },
    EXPIRED: { description: "Its time has passed." },
    REVOKED: { description: "Someone ended it." },
  },
});
