import { type DocumentNode, GraphQLError, Kind, parse, visit } from "graphql";
import { count, limitExceeded, LIMITS } from "./limits.ts";

const tooDeep = (): Error =>
  limitExceeded("depth", `The query is nested past the depth limit of ${LIMITS.depth}.`);

function parseWithinTokenLimit(source: string): DocumentNode {
  try {
    return parse(source, { maxTokens: LIMITS.tokens });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof GraphQLError)) throw error;
    if (error.message.includes("Parsing aborted")) {
      const message = `The query is over the limit of ${count(LIMITS.tokens)} tokens. Send large values as variables.`;
      throw limitExceeded("tokens", message);
    }
    const { message, source, positions } = error;
    throw new GraphQLError(message, { source, positions, extensions: { code: "GRAPHQL_PARSE_FAILED" } });
  }
}

/**
 * Parses a query that is safe to validate. Validation compares every pair of fragments, and of fields with
 * one name, so a short query that repeats itself could hold the server for seconds.
 */
export function parseQuery(source: string): DocumentNode {
  const document = parseWithinTokenLimit(source);
  const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION).length;
  if (fragments > LIMITS.fragments) {
    throw limitExceeded(
      "fragments",
      `The query has ${fragments} fragments; the limit is ${LIMITS.fragments}.`,
    );
  }
  const seen = new Map<string, number>();
  let nesting = 0;
  visit(document, {
    // The depth is measured exactly after validation, which a query nested this far would overwhelm.
    SelectionSet: {
      enter() {
        if (++nesting > 3 * LIMITS.depth) throw tooDeep();
      },
      leave: () => void nesting--,
    },
    Field(field) {
      const name = (field.alias ?? field.name).value;
      const limit = field.arguments?.length ? "repeatsWithArguments" : "repeats";
      const times = (seen.get(`${limit} ${name}`) ?? 0) + 1;
      seen.set(`${limit} ${name}`, times);
      if (times > LIMITS[limit]) {
        throw limitExceeded(limit, `The query repeats "${name}" past the limit of ${LIMITS[limit]} times.`);
      }
    },
  });
  return document;
}
