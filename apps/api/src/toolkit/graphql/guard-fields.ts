import { defaultFieldResolver, type GraphQLFieldResolver, type GraphQLSchema, isObjectType } from "graphql";
import { type AccessRule, admit } from "../../access/root-rules.ts";
import { ApiError } from "../../platform/api-error.ts";
import { findUnstorable } from "../../platform/input-rules.ts";
import type { Context } from "./context.ts";

declare module "graphql" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged declaration repeats its parameters
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    /** Who may call a root field. The schema does not build without it. */
    access?: AccessRule;
  }
}

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Puts each root field behind its access rule, and keeps unstorable text out of every argument. */
export function guardFields(schema: GraphQLSchema): GraphQLSchema {
  const mutations = schema.getMutationType();
  const roots = [schema.getQueryType(), mutations, schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields())) {
      const rule = field.extensions.access;
      if (roots.includes(type) && !rule) throw new Error(`${type.name}.${field.name} has no access rule.`);
      if (!rule && field.args.length === 0) continue;
      // A mutation answers what it can as userErrors, so only a missing sign-in is refused here.
      const guard = type === mutations ? guardMutation : guardRead;
      field.resolve = guard(field.resolve ?? defaultFieldResolver, rule);
      if (field.subscribe) field.subscribe = guard(field.subscribe, rule);
    }
  }
  return schema;
}

function guardRead(resolve: Resolver, rule: AccessRule | undefined): Resolver {
  return (source, args, context, info) => {
    if (rule) admit(context.caller, rule);
    const fault = findUnstorable(args);
    if (fault) throw new ApiError("INVALID", `${fault.field}: ${fault.message}`);
    return resolve(source, args, context, info);
  };
}

function guardMutation(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    admit(context.caller, "authenticated");
    return resolve(source, args, context, info);
  };
}
