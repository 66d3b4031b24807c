import { enumValueName } from "../model/integers.js";
import type { Declaration, ObjectDeclaration, UnionDeclaration } from "../model/types.js";
import { variantObjects } from "../model/walk.js";
import { about, assignNames, type NameRequest, scopeFor, textRequest } from "./assign.js";
import { avoidReserved } from "./identifier.js";
import type { NameStyle, Naming } from "./rules.js";

/** Names what a declaration holds. A union must come before its variants, which share its tag. */
export function nameMembers(declaration: Declaration, naming: Naming): void {
  if (declaration.kind === "object") {
    nameFields(declaration, naming);
  } else if (declaration.kind === "union") {
    nameVariants(declaration, naming);
  } else if (declaration.kind === "enum" && !naming.globalConstants) {
    const style = naming.enumMember;
    const requests = declaration.members.map((member) =>
      about(
        "value",
        declaration.source,
        request(
          naming,
          member,
          enumValueName(declaration.source, member.value) ?? member.value,
          style,
          "value",
        ),
      ),
    );
    const scope = scopeFor(naming, style, []);
    assignNames(scope, requests, naming);
    if (declaration.unknown)
      assignNames(
        scope,
        [request(naming, declaration.unknown, "unknown value", style, "other")],
        naming,
      );
  } else if (declaration.kind === "alias" && declaration.constants && !naming.globalConstants) {
    const style = naming.enumMember;
    const requests = declaration.constants.map((constant) =>
      request(naming, constant, constant.label, style, "value"),
    );
    assignNames(scopeFor(naming, style, []), requests, naming);
  } else if (declaration.kind === "alias" && declaration.untagged) {
    const style = naming.branch ?? naming.variant ?? naming.field;
    const requests = declaration.untagged.branches.map((branch) => ({
      ...request(naming, branch, branch.label, style, "branch"),
      // Labels that clash are mostly equal, so only a number tells them apart.
      alternatives: () => [],
    }));
    assignNames(scopeFor(naming, style, ownerNames([declaration], naming)), requests, naming);
  }
}

function nameFields(object: ObjectDeclaration, naming: Naming): void {
  const style = naming.field;
  const taken = object.variantOf ? [object.variantOf.union.tag.name] : [];
  const scope = scopeFor(naming, style, [...taken, ...ownerNames([object], naming)]);
  if (object.variantOf) {
    const { source, tag } = object.variantOf.union;
    const subject = { role: "tag", source, text: tag.key } as const;
    naming.onNamed?.({ scope, subject, wanted: tag.name, name: tag.name });
  }
  const requests: NameRequest[] = [];
  for (const field of object.fields) {
    const { source } = field.type;
    const chosen = naming.chosenFieldName?.(source);
    if (chosen === undefined) {
      requests.push(about("property", source, request(naming, field, field.key, style, "field")));
      continue;
    }
    const wanted = avoidReserved(chosen, style);
    field.name = scope.claim(wanted);
    const subject = { role: "property", source, text: field.key } as const;
    naming.onNamed?.({ scope, subject, wanted, name: field.name });
  }
  assignNames(scope, requests, naming);
  if (object.additional) {
    assignNames(
      scope,
      [request(naming, object.additional, "additional properties", style, "map")],
      naming,
    );
  }
}

function nameVariants(union: UnionDeclaration, naming: Naming): void {
  const style = naming.variant ?? naming.field;
  const scope = scopeFor(naming, style, ownerNames([union, ...variantObjects(union)], naming));
  assignNames(scope, [request(naming, union.tag, union.tag.key, naming.field, "tag")], naming);
  const requests = union.variants.map((variant) =>
    about(
      "variant",
      variant.body.source,
      request(naming, variant, variant.value, style, "variant"),
    ),
  );
  assignNames(scope, requests, naming);
  if (union.unknown)
    assignNames(scope, [request(naming, union.unknown, "unknown variant", style, "other")], naming);
}

function ownerNames(owners: readonly Declaration[], naming: Naming): string[] {
  return naming.membersAvoidOwner ? owners.map(({ name }) => name) : [];
}

function request(
  naming: Naming,
  member: { name: string },
  text: string,
  style: NameStyle,
  lead: string,
): NameRequest {
  const accept = (name: string): void => {
    member.name = name;
  };
  return textRequest(naming, { text, style, lead, accept });
}
