import type { User } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { loadUser } from "./nodes.ts";

export const Viewer = builder.objectRef<User>("Viewer").implement({
  description: "The signed-in person, or the owner of the API token in use.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "The person's id, as `User.id` gives it." }),
    name: t.exposeString("name", { description: "The name that they gave." }),
    email: t.exposeString("email", { description: "The address that they sign in with." }),
  }),
});

builder.queryField("viewer", (t) =>
  t.field({
    type: Viewer,
    nullable: true,
    description: "Who is calling. Null for an anonymous caller.",
    extensions: { access: "public" },
    resolve: (_root, _args, context) =>
      context.caller.kind === "anonymous" ? null : loadUser(context, context.caller.userId),
  }),
);
