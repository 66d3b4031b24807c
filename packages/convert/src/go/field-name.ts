/** The words that Go writes in capitals. */
export const goInitialisms: ReadonlySet<string> = new Set(
  `acl api ascii cpu css dns eof guid html http https id ip json lhs qps ram rhs rpc sla smtp sql
  ssh tcp tls ttl udp ui uid uri url utf8 uuid vm xml xmpp xsrf xss`.split(/\s+/),
);

/** Whether the Go target would derive this field name from the key by itself. False if unsure. */
export function isCustomaryName(name: string, key: string): boolean {
  if (!/^[a-z][a-z\d]*([_-][a-z][a-z\d]*)*$/i.test(key)) return false;
  const words = key.split(/[_-]|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const capitalised = words.map((word) =>
    goInitialisms.has(word) ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1),
  );
  return name === capitalised.join("");
}
