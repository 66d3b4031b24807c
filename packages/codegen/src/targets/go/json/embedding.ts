import { type Code, spaced } from "../../../print/code.js";
import type { Context } from "../context.js";
import { block, docComment } from "../syntax.js";

/** An embedded struct's JSON methods become the outer struct's, and know nothing of its fields. */
export function printEmbedding({ options, scope, helpers }: Context): Code {
  if (!options.embeddable) return undefined;
  const unmarshal = scope.claim(`${helpers.owner}UnmarshalEmbedding`);
  const marshal = scope.claim(`${helpers.owner}MarshalEmbedding`);
  const doc = (name: string, verb: string, method: string): Code =>
    docComment({
      doc: [
        `${name} ${verb} a struct of your own that embeds generated ones, with its other fields. Call it from that struct's ${method}, or the embedded one's will stand in and drop them.`,
      ],
    });
  return spaced([
    [
      doc(unmarshal, "reads", "UnmarshalJSON"),
      block(
        `func ${unmarshal}[T any](data []byte, v *T) error`,
        `return ${helpers.use("jtdUnmarshalEmbedding")}(data, v)`,
      ),
    ],
    [
      doc(marshal, "writes", "MarshalJSON"),
      block(
        `func ${marshal}[T any](v T) ([]byte, error)`,
        `return ${helpers.use("jtdMarshalEmbedding")}(v)`,
      ),
    ],
  ]);
}
