import { failure } from "@jtdkit/core";

type Environment = Readonly<Record<string, string | undefined>>;

/**
 * The proxy for a URL, from the variables that curl reads: `http_proxy` or `https_proxy` by the
 * URL's scheme, unless `no_proxy` lists its host. Each may be in capitals, and lower case wins.
 */
export function proxyFor(url: URL, environment: Environment): URL | undefined {
  const read = (name: string): string =>
    (environment[name] || environment[name.toUpperCase()] || "").trim();
  const variable = url.protocol === "https:" ? "https_proxy" : "http_proxy";
  const value = read(variable);
  const exceptions = read("no_proxy").split(/[\s,]+/);
  if (!value || exceptions.some((exception) => covers(exception, url))) return undefined;
  const address = value.includes("://") ? value : `http://${value}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // The value is not quoted, because it may hold a password.
  const message = `Expected the address of an http:// or https:// proxy in ${variable.toUpperCase()}.`;
  throw failure("option-invalid", message);
}

/** An entry of `no_proxy` is `*`, an IPv4 range, or a host with its subdomains and perhaps a port. */
function covers(exception: string, url: URL): boolean {
  if (exception === "*") return true;
  const [, network, bits] = /^([\d.]+)\/(\d+)$/.exec(exception) ?? [];
  if (network) {
    const blockOf = (host: string): number =>
      Math.floor(ipv4Number(host) / 2 ** (32 - Number(bits)));
    return blockOf(network) === blockOf(url.hostname);
  }
  const [, name = exception, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(exception) ?? [];
  if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  const domain = bareHost(name);
  return domain !== "" && `.${bareHost(url.hostname)}`.endsWith(`.${domain}`);
}

/** Without a leading wildcard, a final dot or the brackets of IPv6. */
function bareHost(host: string): string {
  return host.toLowerCase().replace(/^\*?\.|\.$|[[\]]/g, "");
}

/** `NaN`, which equals nothing, for a host that is no IPv4 address. */
function ipv4Number(host: string): number {
  if (!/^(\d+\.){3}\d+$/.test(host)) return Number.NaN;
  return host.split(".").reduce((sum, part) => sum * 256 + Number(part), 0);
}
