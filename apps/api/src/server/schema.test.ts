import {
  buildSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isSpecifiedScalarType,
  parse,
  validate,
  validateSchema,
} from "graphql";
import { describe, expect, it } from "vitest";
import { guardFields } from "../toolkit/graphql/guard-fields.ts";
import { schema } from "./schema.ts";

const types = Object.values(schema.getTypeMap()).filter(
  (type) => !type.name.startsWith("__") && !isSpecifiedScalarType(type),
);

/** Every type, field, argument and enum value, under its path. */
const members = types.flatMap((type) => {
  const hasFields = isObjectType(type) || isInterfaceType(type) || isInputObjectType(type);
  const children = isEnumType(type) ? type.getValues() : hasFields ? Object.values(type.getFields()) : [];
  return [
    [type.name, type],
    ...children.flatMap((child) => [
      [`${type.name}.${child.name}`, child],
      ...(child.args ?? []).map((argument) => [`${type.name}.${child.name}(${argument.name})`, argument]),
    ]),
  ];
});

const pathsWhere = (test) => members.filter(([, member]) => test(member)).map(([path]) => path);

describe("the schema", () => {
  it("is valid", () => expect(validateSchema(schema)).toEqual([]));

  it("describes every type, field, argument and value in sentences", () => {
    expect(members.length).toBeGreaterThan(1000);
    expect(pathsWhere(({ description }) => !/\S.*\.$/s.test(description ?? ""))).toEqual([]);
  });

  it("gives the unit of every real number", () => {
    const unit = /\b[Ii]n \S+ or \S+|[Ii]n degrees|no unit|in (its )?`unit`|ft or m/;
    expect(
      pathsWhere(
        ({ type, description }) => type && getNamedType(type).name === "Float" && !unit.test(description),
      ),
    ).toEqual([]);
  });

  it("gives each mutation one input, and userErrors", () => {
    for (const { name, args, type } of Object.values(schema.getMutationType().getFields())) {
      expect(
        args.map((argument) => argument.name),
        name,
      ).toEqual(["input"]);
      expect(String(getNamedType(type).getFields().userErrors.type), name).toBe("[UserError!]!");
    }
  });

  it("accepts an idempotency key wherever something is created", () => {
    const creators = Object.values(schema.getMutationType().getFields()).filter(({ name }) =>
      /(Create|Add|Copy)$/.test(name),
    );
    expect(creators.length).toBeGreaterThan(9);
    expect(
      creators
        .filter(({ args }) => !getNamedType(args[0].type).getFields().idempotencyKey)
        .map(({ name }) => name),
    ).toEqual([]);
  });

  it("does not build with a root field that has no access rule", () => {
    expect(() => guardFields(buildSchema("type Query { secret: String }"))).toThrow(
      "Query.secret has no access rule.",
    );
  });

  it("keeps the core names that other programs rely on", () => {
    const core = parse(`
      fragment Refused on UserError { code field message }
      fragment Core on Results {
        units engine
        cases { id station thrust thrustDepth points { depth loads { id pressure } surcharge minimumGoverns soil water total } }
        envelope { points { depth total caseId } }
        pipes { id condition coefficient earthLoad fluidLoad surfaceLoad beddingFactor requiredDLoad utilization }
        wall { requiredEmbedment maxMoment maxShear supports { id horizontalLoad } }
        checks { id title demand capacity unit utilization status reason }
        warnings { code path message }
      }
      query Read($id: ID!, $document: DesignDocument!) {
        viewer { id } node(id: $id) { id }
        calculate(document: $document, depths: [2, 4.5]) { ...Core }
        project(id: $id) {
          name designs { nodes { id } pageInfo { hasNextPage endCursor } }
          auditEvents { nodes { sequence type at actor { name } hash previousHash } } auditVerification { intact }
        }
        design(id: $id) {
          name draft { version document loads { id } results { ...Core } }
          revisions { nodes { id } } latestRevision { id } latestApprovedRevision { id }
        }
        revision(id: $id) { number message hash status document loads { id } results { ...Core } }
      }
      mutation Write($id: ID!, $document: DesignDocument!) {
        teamCreate(input: { name: "" }) { team { id } userErrors { ...Refused } }
        projectCreate(input: { teamId: $id, name: "" }) { project { id } }
        invitationCreate(input: { projectId: $id, role: OWNER }) { token url }
        invitationAccept(input: { token: "" }) { userErrors { ...Refused } }
        designCreate(input: { projectId: $id, name: "", document: $document }) { design { id } }
        draftUpdate(input: { designId: $id, baseVersion: 1, document: $document }) { draft { version } }
        revisionCreate(input: { designId: $id, draftVersion: 1, message: "" }) { revision { id } }
        reviewRequest(input: { revisionId: $id, reviewerIds: [$id] }) { revision { id } }
        reviewSubmit(input: { revisionId: $id, decision: APPROVED_AS_NOTED, note: "" }) { revision { id } }
        apiTokenCreate(input: { name: "", access: READ, projectId: $id, expiresAt: "2030-01-01T00:00:00Z" }) { token }
      }`);
    expect(validate(schema, core)).toEqual([]);
  });
});
