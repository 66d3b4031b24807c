import { indent } from "../../print/code.js";
import { docComment } from "./comments.js";
import type { ElmOutput, ElmPort } from "./output.js";
import type { Section } from "./parts.js";

/** The raw port, and the typed function that goes through it. */
export function portSection(port: ElmPort, { spell, namesOf, wrapperOf }: ElmOutput): Section {
  const { name, payload, direction } = port;
  const { decoder, encoder } = namesOf(payload);
  const wrapper = wrapperOf(port);
  const [command, subscription, toMsg] = [
    `${spell("Cmd")} msg`,
    `${spell("Sub")} msg`,
    spell("toMsg"),
  ];
  const sending = [
    `port ${name} : Json.Decode.Value -> ${command}`,
    [
      docComment(port),
      `${wrapper} : ${payload.name} -> ${command}`,
      `${wrapper} =`,
      indent(`${encoder} >> ${name}`),
    ],
  ];
  const subscribing = [
    `port ${name} : (Json.Decode.Value -> msg) -> ${subscription}`,
    [
      docComment(port),
      `${wrapper} : (${spell("Result")} Json.Decode.Error ${payload.name} -> msg) -> ${subscription}`,
      `${wrapper} ${toMsg} =`,
      indent(`${name} (Json.Decode.decodeValue ${decoder} >> ${toMsg})`),
    ],
  ];
  return { exposed: [name, wrapper], blocks: direction === "ElmToJs" ? sending : subscribing };
}
